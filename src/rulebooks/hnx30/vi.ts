import type { en as english } from './en';

export const vi: Record<keyof typeof english, string> = {
  'hnx.name': 'HNX 30 (2012)',
  'hnx.edition': 'Quy tắc chỉ số HNX 30 ngày 05/07/2012',
  'hnx.nameToday': 'HNX 30',
  'hnx.editionToday':
    'Quy tắc chỉ số HNX 30 ngày 05/07/2012, theo lịch trong các thông báo gần đây của HNX. Chưa rõ các sửa đổi khác từ năm 2012, nên chỉ số hiện nay có thể theo quy tắc khác',
  'hnx.index': 'HNX 30',

  'hnx.universe': 'Kỳ xem xét bắt đầu từ các cổ phiếu phổ thông niêm yết trên HNX ngày {day:date}.',
  'hnx.members':
    'Vào tháng 1 và tháng 7, thành phần giữ nguyên; chỉ cập nhật số cổ phiếu, free-float và hệ số giới hạn.',
  'hnx.members.reading': 'Các kỳ cập nhật này theo cùng lịch với kỳ xem xét tháng 4 và tháng 10.',
  'hnx.data':
    'Cổ phiếu cần có giá, số lượng lưu hành và tỷ lệ free-float. Số liệu thống kê tính từ {from:date} đến {to:date}.',
  'hnx.waiting': 'Mã trong rổ bị thâu tóm hoặc hủy niêm yết phải chờ {months} tháng mới được trở lại.',
  'hnx.listingAge': 'Cổ phiếu phải niêm yết đủ {months} tháng, trừ khi Hội đồng cho ngoại lệ.',
  'hnx.earlyListing': 'sẽ đứng thứ {rank} về quy mô, nên Hội đồng có thể cho vào rổ sớm',
  'hnx.enteredEarly': 'nhưng đã ở trong rổ, do được vào sớm hoặc do tách công ty',
  'hnx.status':
    'Cổ phiếu bị loại nếu bị kiểm soát, hạn chế hoặc tạm ngừng giao dịch vì bất kỳ lý do nào từ {from:date} đến {to:date}.',
  'hnx.freeFloat': 'Tỷ lệ free-float phải trên {float:=ratio}.',
  'hnx.mostTraded': '{size} mã có giá trị giao dịch mỗi phiên cao nhất được đi tiếp.',
  'hnx.mostTraded.reading': 'Giá trị giao dịch là bình quân mọi phiên, gồm cả thỏa thuận.',
  'hnx.largest':
    '{size} mã có vốn hóa free-float lớn nhất được đi tiếp. Mã cũ chỉ cần thuộc {mostTraded} mã giao dịch nhiều nhất.',
  'hnx.largest.reading': 'Vốn hóa free-float là vốn hóa bình quân × tỷ lệ free-float chưa làm tròn.',
  'hnx.memberOutside': 'ngoài {size} mã lớn nhất, nhưng là mã cũ',
  'hnx.liquidity':
    'Một tháng có thanh khoản thấp nếu trung vị khối lượng dưới {ratio:=ratio} số cổ phiếu. Mã bị loại khi có {months} tháng như vậy trong 12 tháng; với mã cũ là {memberMonths}.',
  'hnx.liquidity.reading':
    'Văn bản vừa loại vừa giữ mã có đúng số tháng đó: ở đây mã bị loại. Giao dịch thỏa thuận được tính, và lịch sử ngắn hơn được quy về 12 tháng.',
  'hnx.lenientLiquidity':
    'Một tháng có thanh khoản thấp nếu trung vị khối lượng dưới {ratio:=ratio} số cổ phiếu. Mã bị loại khi có trên {months} tháng như vậy trong 12 tháng; với mã cũ là trên {memberMonths}.',
  'hnx.membersFirst': 'Tối đa {size} mã cũ được giữ lại, theo thứ tự vốn hóa giảm dần, mỗi ngành không quá {most} mã.',
  'hnx.membersFirst.reading':
    'Văn bản không nêu thứ tự, nên các mã này xếp theo vốn hóa free-float. Giới hạn ngành cũng áp dụng ở đây.',
  'hnx.fill': 'Các mã lớn nhất trong Top {largest} được chọn thêm cho đủ {size} mã, mỗi ngành không quá {most} mã.',
  'hnx.fill.reading': 'Mã cũ chưa được chọn cạnh tranh ở đây như mọi mã khác, theo tiêu chí thanh khoản chặt hơn.',
  'hnx.outsideLargest': 'không thuộc {size} mã lớn nhất',
  'hnx.tooThin': 'quá nhiều tháng thanh khoản thấp so với giới hạn {months} của bước này',
  'hnx.provisional': 'Phần còn lại của danh sách ở bước 4 được đưa vào danh mục dự phòng.',
  'hnx.provisional.reading':
    'Mã thuộc ngành đã đủ vẫn ở trong danh mục. Khi có chỗ trống, giới hạn ngành và các điều kiện ở điều IV được xét lại.',
  'hnx.lateChanges':
    'Mã rời rổ chậm nhất vào ngày {effective:date} sẽ nhường chỗ cho mã dự phòng đầu tiên thuộc ngành còn chỗ.',
  'hnx.lateChanges.reading':
    'Công ty thâu tóm, mã được vào sớm hoặc công ty tách ra đã vào rổ sau ngày chốt dữ liệu thì được giữ lại.',
  'hnx.rounding': 'Tỷ lệ free-float được làm tròn lên từng {band:=ratio}.',
  'hnx.capping':
    'Không cổ phiếu nào có tỷ trọng quá {stock:=ratio}. Phần vượt được chia cho các mã khác, đến khi không còn mã nào vượt.',
  'hnx.capping.reading': 'Tỷ trọng dùng giá đóng cửa của phiên trước ngày công bố, và hệ số không làm tròn.',
  'hnx.cappingAtLastClose':
    'Không cổ phiếu nào có tỷ trọng quá {stock:=ratio}. Phần vượt được chia cho các mã khác, đến khi không còn mã nào vượt.',
  'hnx.cappingAtLastClose.reading':
    'Tỷ trọng dùng giá đóng cửa cuối cùng trước ngày hiệu lực, và hệ số không làm tròn. Mới có một trường hợp cho thấy HNX dùng ngày này.',

  'hnx.recapped': 'Tính lại hệ số, vì {ticker} có tỷ trọng {weight:ratio} {why}',
  'hnx.rises': 'sau {days} phiên tăng liên tiếp',
  'hnx.shareChange': 'sau khi số cổ phiếu thay đổi {change:ratio}',
  'hnx.anyCause': 'lúc đóng cửa',

  'step.members-first': 'Ưu tiên mã cũ',
  'step.fill': 'Các chỗ còn lại',
  'measure.thin_months': 'số tháng thanh khoản thấp',

  'parameter.holders.stateFrom': 'Phần nhà nước được tính từ',
  'parameter.eligibility.waitingMonths': 'Thời gian chờ sau thâu tóm',
  'parameter-group.hnx30': 'Lựa chọn',
  'parameter.hnx30.mostTraded': 'Số mã giao dịch nhiều nhất',
  'parameter.hnx30.largest': 'Số mã lớn nhất',
  'parameter.hnx30.keptMembers': 'Số mã cũ được ưu tiên',
  'parameter.hnx30.size': 'Số mã',
  'parameter.hnx30.industryShare': 'Tỷ lệ mã tối đa của một ngành',
  'parameter.liquidity.minMonthlyRatio': 'Tháng thanh khoản thấp khi dưới',
  'parameter.liquidity.thinMonths': 'Số tháng thấp khiến mã bị loại',
  'parameter.liquidity.memberThinMonths': 'Số tháng thấp khiến mã cũ bị loại',
  'parameter.liquidity.removeAtLimit': 'Mã đúng bằng ngưỡng thì bị loại',
  'parameter.upkeep.fastEntryDays': 'Số ngày dương lịch đến khi vào nhanh',
  'parameter.upkeep.recapAbove': 'Tỷ trọng phải tính lại hệ số, trên',
  'parameter.upkeep.recapNeedsCause': 'Chỉ sau chuỗi tăng giá hoặc đổi số cổ phiếu',
  'parameter.upkeep.stateFloatChange': 'Thay đổi free-float do sở hữu nhà nước được áp dụng ngay, trên',
  'parameter.upkeep.recapRises': 'Số phiên tăng liên tiếp',
  'parameter.upkeep.recapShareChange': 'Thay đổi số cổ phiếu, từ',
  'brief.hnx30.universe': 'Cổ phiếu phổ thông trên HNX.',
  'brief.hnx30.members': '{hnx30_size} mã, trong đó mỗi ngành không quá {hnx30_industryShare} số mã.',
  'brief.hnx30.size': 'Thuộc {hnx30_largest} mã lớn nhất theo vốn hóa free-float, trừ khi là mã cũ.',
  'brief.hnx30.liquidity':
    'Thuộc {hnx30_mostTraded} mã giao dịch nhiều nhất, và có ít hơn {liquidity_thinMonths} tháng (mã cũ {liquidity_memberThinMonths}) mà trung vị khối lượng dưới {liquidity_minMonthlyRatio} số cổ phiếu.',
  'brief.hnx30.float': 'Trên {eligibility_minFreeFloat}.',
  'brief.hnx30.foreign': 'Không.',
  'brief.hnx30.bars':
    'Niêm yết chưa đủ {eligibility_minListedMonths}, hoặc bị kiểm soát, hạn chế hay tạm ngừng giao dịch trong {eligibility_statusMonths} gần nhất.',
  'brief.hnx30.buffer': 'Tối đa {hnx30_keptMembers} mã cũ được ưu tiên giữ lại.',
  'brief.hnx30.rounding': 'Làm tròn lên bậc {weighting_band} kế tiếp.',
  'brief.hnx30.cap': '{weighting_stockCap} một mã.',
  'brief.hnx30.schedule': 'Tháng 4 và tháng 10. Tỷ trọng còn được cập nhật vào tháng 1 và tháng 7 (V.1.a).',
  'brief.hnx30.vacancy': 'Có, bằng mã đầu tiên trong danh mục dự phòng mà ngành còn chỗ (V.2.b).',
};
