import type { en as english } from './en';

export const vi: Record<keyof typeof english, string> = {
  'hose.name': 'HOSE {version}',
  'hose.inForce': 'HOSE, bản có hiệu lực',
  'hose.edition40': 'Quy tắc bộ chỉ số HOSE-Index, phiên bản 4.0 ngày 30/12/2024',
  'hose.editionInForce':
    'Quy tắc bộ chỉ số HOSE-Index có hiệu lực ở từng kỳ: phiên bản 3.1 đến tháng 1/2025, và 4.0 từ tháng 4/2025',
  'hose.index.VN30': 'VN30',
  'hose.index.VNMIDCAP': 'VNMidcap',
  'hose.index.VN100': 'VN100',
  'hose.index.VNSMALLCAP': 'VNSmallcap',
  'hose.index.VNALLSHARE': 'VNAllshare',
  'hose.index.sector': '{code} · {sector}',

  'hose.universe': 'Kỳ xem xét bắt đầu từ các cổ phiếu phổ thông niêm yết trên HOSE ngày {day:date}.',
  'hose.universe.reading': 'Chứng khoán không ghi sàn hoặc loại được coi là phù hợp.',
  'hose.members':
    'Ngoài tháng 1 và tháng 7, thành phần giữ nguyên; chỉ cập nhật số cổ phiếu, free-float và hệ số giới hạn.',
  'hose.members.reading':
    'Dòng 1 của điều 11 ghi việc đổi thành phần vào tháng 4 và tháng 10. Phần tóm tắt và điều 4.2 ghi tháng 1 và tháng 7; ứng dụng theo lịch này.',
  'hose.data':
    'Cổ phiếu cần có giá, số lượng lưu hành và tỷ lệ free-float. Số liệu thống kê tính từ {from:date} đến {to:date}.',
  'hose.data.reading':
    '12 tháng là các tháng dương lịch trọn vẹn, kể từ ngày niêm yết. Phiên thiếu dữ liệu được coi là không có giao dịch, giữ giá đóng cửa gần nhất.',
  'hose.status':
    'Cổ phiếu bị loại nếu từng vi phạm quy định công bố thông tin, bị kiểm soát, hạn chế hoặc tạm ngừng giao dịch trong thời gian từ {from:date} đến {to:date}.',
  'hose.status.reading':
    'Tạm ngừng do sự kiện doanh nghiệp chỉ bị tính khi đã kéo dài {days} phiên. Tình trạng phát sinh sau ngày chốt dữ liệu dẫn đến việc thay thế (4.4).',
  'hose.shortSuspension': '{spell}, nhưng chưa đủ {days} phiên tính đến ngày chốt dữ liệu',
  'hose.listingAge': 'Cổ phiếu phải niêm yết đủ {months} tháng, hoặc trên {early} tháng nếu thuộc {top} mã lớn nhất.',
  'hose.listingAge.reading':
    'Các mã lớn nhất được xét trong toàn bộ cổ phiếu HOSE, trước mọi bước sàng lọc. Nếu thiếu ngày niêm yết thì lấy ngày đầu tiên có giá.',
  'hose.earlyEntry': 'nhưng đứng thứ {rank} về vốn hóa và đã niêm yết trên {months} tháng',
  'hose.tooEarly': 'đứng thứ {rank} về vốn hóa, nhưng chưa niêm yết trên {months} tháng',
  'hose.freeFloat':
    'Tỷ lệ free-float phải đạt ít nhất {float:=ratio}, trừ khi vốn hóa free-float đạt {cap:=VND} ({memberCap:=VND} với mã cũ).',
  'hose.freeFloat.reading':
    'Đúng bằng {float:=ratio} là đạt, và ở đây tỷ lệ chưa làm tròn. Mã cũ là cổ phiếu thành phần kỳ trước của bất kỳ chỉ số HOSE nào.',
  'hose.lowFloat':
    'Một mã rời rổ nếu tỷ lệ free-float dưới {float:=ratio} và vốn hóa free-float dưới {memberCap:=VND}.',
  'hose.largeEnough': 'nhưng vốn hóa free-float {cap} đã đạt {needed:=VND}',
  'hose.notLargeEnough': 'và vốn hóa free-float {cap} dưới {needed:=VND}',
  'hose.turnover':
    'Giá trị giao dịch một phiên phải đạt ít nhất {ratio:=ratio} vốn hóa free-float ({memberRatio:=ratio} với mã cũ).',
  'hose.turnover.reading':
    'Giá trị giao dịch là bình quân các trung vị tháng, gồm cả thỏa thuận. Ở đây tỷ lệ free-float chưa làm tròn, và mã cũ là cổ phiếu thành phần kỳ trước của bất kỳ chỉ số HOSE nào.',
  'hose.matchedVolume':
    'Khối lượng khớp lệnh phải đạt ít nhất {volume:=shares} mỗi phiên, tính theo bình quân các trung vị tháng.',
  'hose.matchedValue':
    'Giá trị giao dịch khớp lệnh phải đạt ít nhất {value:=VND} mỗi phiên. Nếu chưa đủ {size} mã đạt, các mã kế tiếp được lấy thêm.',
  'hose.matchedValue.reading':
    'Chỉ lấy thêm trong số các mã đã qua bước (a), và lấy trước khi bước (c) và (d) loại bớt.',
  'hose.memberMatchedValue':
    'Giá trị giao dịch khớp lệnh phải đạt ít nhất {value:=VND} mỗi phiên ({memberValue:=VND} với mã đang thuộc VN30). Nếu chưa đủ {size} mã đạt, các mã kế tiếp được lấy thêm.',
  'hose.memberMatchedValue.reading':
    'Các ngưỡng của phiên bản 3.1 được biết qua tin báo chí và kết quả đã công bố. Danh sách chỉ lấy thêm từ các mã đã qua bước (a), trước khi bước (c) loại mã nào.',
  'hose.warning': 'Cổ phiếu bị loại nếu bị cảnh báo vào bất kỳ lúc nào từ {from:date} đến {to:date}.',
  'hose.warning.reading':
    'Khoảng này tính từ đầu giai đoạn ba tháng đến ngày công bố. Cảnh báo sau đó là thay đổi trước ngày hiệu lực (4.4).',
  'hose.profit': 'Cổ phiếu bị loại nếu lợi nhuận sau thuế đã kiểm toán gần nhất là số âm.',
  'hose.audit':
    'Ý kiến kiểm toán phải là chấp nhận toàn phần. Ý kiến có vấn đề cần nhấn mạnh được chuyển Hội đồng xem xét.',
  'hose.audit.reading': 'Cổ phiếu có vấn đề cần nhấn mạnh vẫn được giữ lại, và được đánh dấu để Hội đồng xem xét.',
  'hose.qualified': 'kiểm toán có ý kiến ngoại trừ',
  'hose.emphasis': 'ý kiến kiểm toán có vấn đề cần nhấn mạnh, nên Hội đồng có thể loại',
  'hose.vn30Ranking':
    'Các cổ phiếu được xếp theo vốn hóa bình quân; nếu bằng nhau thì theo giá trị giao dịch khớp lệnh.',
  'hose.midcapRanking': 'Các cổ phiếu được xếp theo vốn hóa bình quân; nếu bằng nhau thì theo giá trị giao dịch.',
  'hose.buffer':
    'Hạng 1 đến {certain} vào rổ. Đến hạng {last}, mã cũ được chọn trước rồi đến mã mới, cho đủ {size} mã.',
  'hose.buffer.reading': 'Chỉ mã cũ của chính chỉ số này được ưu tiên, và mỗi nhóm được chọn theo thứ hạng.',
  'hose.vn30Reserves': '{size} mã lớn nhất chưa được chọn được đưa vào danh mục dự phòng.',
  'hose.vn30Reserves.reading': 'Mã dự phòng lấy từ bảng xếp hạng ở bước (e), nên đã qua mọi bước sàng lọc của VN30.',
  'hose.midcapReserves': '{size} mã lớn nhất chưa được chọn được đưa vào danh mục dự phòng.',
  'hose.midcapReserves.reading':
    'Mã bị cảnh báo từ ngày chốt dữ liệu đến ngày hiệu lực được bỏ qua. Cảnh báo trước đó không tính.',
  'hose.remainder': 'Các mã thuộc {indices} được tách riêng, vì không mã nào nằm ở hai nhóm quy mô.',
  'hose.inIndex': 'thuộc {index}',
  'hose.inNoPart': 'không thuộc rổ hợp thành nào',
  'hose.union': 'Chỉ số gồm các cổ phiếu thành phần của {indices}.',
  'hose.sector': 'Chỉ số lấy các mã của VNAllshare thuộc ngành GICS {sector}.',
  'hose.otherSector': 'thuộc ngành {sector}',
  'hose.lateChanges':
    'Mã đã chọn mà không còn đủ điều kiện hoặc bị hủy niêm yết chậm nhất vào ngày {effective:date} sẽ nhường chỗ cho mã dự phòng đầu tiên.',
  'hose.lateChanges.reading':
    'Mã VN30 bị cảnh báo sau ngày công bố đổi chỗ với mã dự phòng đầu tiên. Rổ thay đổi được tính hệ số theo giá đóng cửa trước ngày hiệu lực (7.6). Danh mục dự phòng không được bổ sung.',
  'hose.updateChanges': 'Mã phải rời rổ chậm nhất vào ngày {effective:date} sẽ nhường chỗ cho mã dự phòng đầu tiên.',
  'hose.updateChanges.reading': 'Danh mục dự phòng là của kỳ xem xét gần nhất. Nếu đã hết, chỗ đó để trống.',
  'hose.spunOff': 'sau khi tách công ty, vốn hóa {left:VND} không lớn hơn mức {smallest:VND} của mã nhỏ nhất',
  'hose.rounding':
    'Tỷ lệ free-float được làm tròn lên: từng {fineBand:=ratio} cho đến {upTo:=ratio}, và từng {band:=ratio} ở mức cao hơn.',
  'hose.rounding.reading': 'Tỷ lệ vừa tròn một bậc thì giữ nguyên. Tỷ lệ được lấy tại ngày tính hệ số.',
  'hose.capping':
    'Không cổ phiếu nào có tỷ trọng quá {stock:=ratio}. Phần vượt được chia cho các mã khác, đến khi không còn mã nào vượt.',
  'hose.capping.reading':
    'Tỷ trọng dùng giá đóng cửa của phiên trước ngày công bố, và hệ số làm tròn đến bốn chữ số thập phân.',
  'hose.vn30Capping':
    'Tỷ trọng không quá {stock:=ratio} với một cổ phiếu, {group:=ratio} với một nhóm liên quan và {sector:=ratio} với một ngành.',
  'hose.vn30Capping.reading':
    'Nhóm lấy theo ngày chốt dữ liệu, ngành lấy theo ngày chốt dữ liệu của kỳ xem xét bán niên gần nhất. Nhóm hoặc ngành bị giới hạn dùng chung một hệ số, và mã vượt giới hạn cổ phiếu chuyển phần vượt cho các mã còn lại trong đó. Hệ số làm tròn đến bốn chữ số thập phân, nên tỷ trọng cuối có thể lệch giới hạn ở chữ số cuối.',
  'hose.groupCapping': 'Tỷ trọng không quá {stock:=ratio} với một cổ phiếu và {group:=ratio} với một nhóm liên quan.',
  'hose.edition31': 'Quy tắc bộ chỉ số HOSE-Index, phiên bản 3.1, dựng lại từ phiên bản 4.0 và tin báo chí',
  'hose.crossHolding': 'do một công ty khác trên HOSE nắm giữ',

  'step.matched-volume': 'KL khớp lệnh',
  'step.matched-value': 'Giá trị khớp lệnh',
  'step.warning': 'Cảnh báo',
  'step.profit': 'Lợi nhuận',
  'step.audit': 'Ý kiến kiểm toán',
  'step.remainder': 'Chưa thuộc rổ khác',
  'step.union': 'Gộp các rổ',

  'parameter.screens.turnover': 'Tỷ suất quay vòng',
  'parameter.screens.matchedVolume': 'Khối lượng khớp lệnh',
  'parameter.screens.matchedValue': 'Giá trị khớp lệnh',
  'parameter.screens.warning': 'Cảnh báo',
  'parameter.screens.profit': 'Lợi nhuận',
  'parameter.screens.audit': 'Ý kiến kiểm toán',
  'parameter.holders.majorFrom': 'Cổ đông lớn nắm ít nhất',
  'parameter.holders.majorRelease': 'Cổ đông lớn được tính là tự do khi dưới',
  'parameter.eligibility.suspensionDays': 'Tạm ngừng do sự kiện doanh nghiệp bị tính từ phiên',
  'parameter.eligibility.earlyEntryMonths': 'Thời gian niêm yết để vào sớm, trên',
  'parameter.eligibility.earlyEntryRank': 'Hạng để vào sớm',
  'parameter.eligibility.lowFloatMinCap': 'Vốn hóa free-float để được miễn',
  'parameter.eligibility.lowFloatMemberMinCap': 'Như trên, với mã cũ',
  'parameter.eligibility.minTurnover': 'Tỷ suất quay vòng tối thiểu',
  'parameter.eligibility.memberMinTurnover': 'Tỷ suất quay vòng tối thiểu của mã cũ',
  'parameter-group.vn30': 'VN30',
  'parameter.vn30.minMatchedVolume': 'Khối lượng khớp lệnh tối thiểu',
  'parameter.vn30.minMatchedValue': 'Giá trị khớp lệnh tối thiểu',
  'parameter.vn30.memberValueShare': 'Tỷ lệ của giá trị đó mà mã cũ cần đạt',
  'parameter.vn30.minCandidates': 'Lấy thêm cho đủ',
  'parameter.vn30.size': 'Số mã',
  'parameter.vn30.certainRank': 'Hạng cuối chắc chắn vào rổ',
  'parameter.vn30.bufferRank': 'Hạng cuối của vùng đệm',
  'parameter.vn30.reserves': 'Số mã dự phòng',
  'parameter.vn30.groupCap': 'Giới hạn một nhóm liên quan',
  'parameter.vn30.sectorCap': 'Giới hạn một ngành',
  'parameter-group.midcap': 'VNMidcap',
  'parameter.midcap.size': 'Số mã',
  'parameter.midcap.certainRank': 'Hạng cuối chắc chắn vào rổ',
  'parameter.midcap.bufferRank': 'Hạng cuối của vùng đệm',
  'parameter.midcap.reserves': 'Số mã dự phòng',
  'parameter.weighting.fineBand': 'Bậc nhỏ',
  'parameter.weighting.fineBandsUpTo': 'Dùng bậc nhỏ đến',
  'parameter.upkeep.specialDividend': 'Cổ tức là đặc biệt từ',
  'brief.hose.universe': 'Cổ phiếu phổ thông trên HOSE (1.3). Các câu trả lời ở đây là của VN30.',
  'brief.hose.members': '{vn30_size} mã, và {vn30_reserves} mã dự phòng.',
  'brief.hose.size':
    'Không có mức tối thiểu. Xếp hạng theo vốn hóa bình quân, {vn30_certainRank} mã đầu luôn được chọn.',
  'brief.hose.liquidity':
    'Khớp lệnh {vn30_minMatchedVolume} và {vn30_minMatchedValue} mỗi phiên, tỷ suất quay vòng {eligibility_minTurnover} (mã cũ {eligibility_memberMinTurnover}).',
  'brief.hose.float':
    'Tối thiểu {eligibility_minFreeFloat}, hoặc vốn hóa free-float từ {eligibility_lowFloatMinCap} (mã cũ {eligibility_lowFloatMemberMinCap}).',
  'brief.hose.foreign': 'Không.',
  'brief.hose.bars':
    'Niêm yết chưa đủ {eligibility_minListedMonths} ({eligibility_earlyEntryMonths} với {eligibility_earlyEntryRank} mã lớn nhất), bị cảnh báo trở lên, bị lỗ, hoặc ý kiến kiểm toán ngoại trừ{screens_profit}.',
  'brief.hose.buffer': 'Sau hạng {vn30_certainRank} đến hạng {vn30_bufferRank}, mã cũ được ưu tiên.',
  'brief.hose.rounding':
    'Làm tròn lên bậc {weighting_band} kế tiếp, hoặc bậc {weighting_fineBand} nếu không quá {weighting_fineBandsUpTo}.',
  'brief.hose.cap': '{weighting_stockCap} một mã, {vn30_groupCap} một nhóm liên quan và {vn30_sectorCap} một ngành.',
  'brief.hose.schedule': 'Tháng 1 và tháng 7. Tỷ trọng còn được cập nhật vào tháng 4 và tháng 10 (4.2, 7.10).',
  'brief.hose.vacancy': 'Có, bằng mã dự phòng đầu tiên (8.1).',
};
