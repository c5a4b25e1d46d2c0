import type { en as english } from './en';

export const vi: Record<keyof typeof english, string> = {
  'vnx.name': 'VNX Women CEO',
  'vnx.edition': 'Quy tắc chỉ số VNX Women CEO của IFRC, không ghi ngày',
  'vnx.index.VNXWM': 'Women CEO Benchmark',
  'vnx.index.VNXWM10': 'Top 10 Women CEO',
  'vnx.index.VNXWM25': 'Top 25 Women CEO',

  'vnx.universe': 'Kỳ xem xét bắt đầu từ các cổ phiếu phổ thông niêm yết trên HOSE hoặc HNX ngày {day:date}.',
  'vnx.members': 'Vào tháng 6 và tháng 12, thành phần giữ nguyên; chỉ cập nhật số cổ phiếu.',
  'vnx.members.reading':
    'Điều 3.2 quy định tính hệ số hằng quý, còn điều 4.4 quy định mỗi năm hai lần. Điều 4.4 được áp dụng, trừ khi đổi cách hiểu này.',
  'vnx.ceo': 'Tổng giám đốc (CEO) của công ty vào ngày {day:date} phải là nữ.',
  'vnx.ceo.reading': 'Nếu dữ liệu không cho biết, công ty bị loại.',
  'vnx.notAWoman': 'CEO không phải là nữ',
  'vnx.data': 'Cổ phiếu cần có giá và số lượng lưu hành.',
  'vnx.needsFloat': 'Các chỉ số có thể đầu tư dùng tỷ trọng theo free-float, nên cổ phiếu cần có tỷ lệ này.',
  'vnx.nothingInvestable': 'tỷ lệ free-float hoặc giới hạn sở hữu nước ngoài bằng 0',
  'vnx.quotation': 'Cổ phiếu phải có giao dịch trong ít nhất {ratio:=ratio} số phiên từ {from:date} đến {to:date}.',
  'vnx.quotation.reading': 'Giao dịch thỏa thuận được tính, ở đây và ở mọi bước.',
  'vnx.velocity': 'Khối lượng cả năm phải đạt ít nhất {ratio:=ratio} số cổ phiếu lưu hành.',
  'vnx.velocity.reading': 'Văn bản không định nghĩa vòng quay. Có thể chuyển sang tính trên số cổ phiếu free-float.',
  'vnx.floatVelocity': 'Khối lượng cả năm phải đạt ít nhất {ratio:=ratio} số cổ phiếu free-float.',
  'vnx.bySize': 'Các cổ phiếu được xếp theo vốn hóa bình quân × hệ số free-float.',
  'vnx.byTrading': 'Các cổ phiếu được xếp theo giá trị giao dịch bình quân phiên.',
  'vnx.byBoth': 'Hai thứ hạng được cộng lại, tổng nhỏ nhất đứng đầu.',
  'vnx.byBoth.reading': 'Văn bản nêu cả hai thước đo mà không nói cách kết hợp. Nếu bằng nhau, mã lớn hơn đứng trước.',
  'vnx.buffer':
    'Mã mới vào rổ từ hạng {certain} trở lên, và mã cũ bị loại khi xuống dưới hạng {last}. Sau đó rổ được đưa về {size} mã.',
  'vnx.buffer.reading':
    'Chỗ trống dành cho các mã ngoài rổ có hạng cao nhất. Nếu thừa, các mã cũ hạng thấp nhất bị loại.',
  'vnx.lateChanges':
    'Mã đã chọn mà rời rổ sau ngày công bố, cho đến {effective:date}, thì không được thay. Công ty đã vào rổ thì được giữ lại.',
  'vnx.fullCap': 'Chỉ số tham chiếu tính mọi cổ phiếu lưu hành, và không giới hạn tỷ trọng.',
  'vnx.rounding':
    'Hệ số là số nhỏ hơn giữa tỷ lệ free-float và giới hạn sở hữu nước ngoài, làm tròn lên từng {band:=ratio}.',
  'vnx.rounding.reading':
    'Kỳ xem xét lấy free-float tại ngày chốt dữ liệu. Sau đó, thay đổi trên 10 điểm % của mức thấp hơn trong hai tỷ lệ được áp dụng sau hai phiên.',
  'vnx.heldByLimit': 'giới hạn sở hữu nước ngoài {limit:=ratio} thấp hơn',
  'vnx.capping':
    'Không cổ phiếu nào có tỷ trọng quá {stock:=ratio}, theo giá đóng cửa của thứ Sáu lần thứ ba trong tháng.',

  'vnx.newCeo': 'có CEO nữ từ {day:date}',
  'vnx.ceoLeft': 'không còn CEO nữ từ {day:date}',
  'vnx.newListing': 'niêm yết ngày {listed:date}',
  'vnx.survivorFails': 'nhận sáp nhập công ty khác và không đạt các điều kiện sàng lọc',
  'vnx.newLimitedFloat':
    'mức thấp hơn giữa free-float và giới hạn sở hữu nước ngoài đổi từ {was:ratio} thành {now:ratio}',
  'vnx.afterOneDay': 'không đủ điều kiện sau phiên giao dịch đầu tiên',
  'vnx.recapped': 'Tính lại hệ số, vì {why}',
  'vnx.drifted': '{ticker} đã đổi từ {was:ratio} thành {weight:ratio}',
  'vnx.turnedOver': 'thay đổi này làm dịch chuyển {turnover:ratio} tỷ trọng của chỉ số',
  'vnx.suspendedStays': '{ticker} {spell}. Mã này vẫn ở lại, trừ khi Hội đồng loại (6.2).',

  'step.ceo': 'CEO nữ',
  'step.quotation': 'Phiên có giao dịch',
  'step.velocity': 'Vòng quay',
  'measure.quotation': 'tỷ lệ phiên có giao dịch',
  'measure.velocity': 'vòng quay cổ phiếu',
  'measure.rank_sum': 'tổng thứ hạng',

  'parameter.screens.quotation': 'Tỷ lệ phiên có giao dịch',
  'parameter.screens.velocity': 'Vòng quay',
  'parameter.eligibility.minQuotation': 'Tỷ lệ phiên có giao dịch tối thiểu',
  'parameter.eligibility.minVelocity': 'Vòng quay tối thiểu',
  'parameter.eligibility.velocityOfFloat': 'Vòng quay tính trên cổ phiếu free-float',
  'parameter-group.top': 'Top 10 và Top 25',
  'parameter.top.narrowSize': 'Số mã của chỉ số hẹp',
  'parameter.top.wideSize': 'Số mã của chỉ số rộng',
  'parameter.top.stability': 'Biên ổn định',
  'parameter.top.rankByTradingToo': 'Xếp theo cả giao dịch lẫn quy mô',
  'parameter.weighting.capQuarterly': 'Tính hệ số hằng quý',
  'parameter.upkeep.shareChange': 'Thay đổi số cổ phiếu áp dụng ngay, trên',
  'parameter.upkeep.floatChange': 'Thay đổi free-float áp dụng ngay, trên',
  'parameter.upkeep.recapOnTriggers': 'Tính lại hệ số khi chạm ngưỡng',
  'parameter.upkeep.recapDrift': 'Độ lệch của một tỷ trọng, trên',
  'parameter.upkeep.recapTurnover': 'Vòng quay của một thay đổi, trên',
  'brief.vnx.universe':
    'Cổ phiếu phổ thông trên HOSE hoặc HNX, của công ty có CEO là nữ. Các câu trả lời ở đây là của hai chỉ số Top.',
  'brief.vnx.members': '{top_narrowSize} hoặc {top_wideSize} mã.',
  'brief.vnx.size': 'Không có mức tối thiểu. Cộng hạng theo quy mô với hạng theo giao dịch{top_rankByTradingToo}.',
  'brief.vnx.liquidity':
    'Có giao dịch trong {eligibility_minQuotation} số phiên, và khối lượng cả năm bằng {eligibility_minVelocity} số cổ phiếu.',
  'brief.vnx.float': 'Chỉ cần lớn hơn 0.',
  'brief.vnx.foreign': 'Có. Hệ số free-float tính theo giới hạn này nếu nó thấp hơn (3.2).',
  'brief.vnx.bars': 'Không có.',
  'brief.vnx.buffer': '{top_stability} số mã của rổ, tính theo hạng, ở mỗi phía của vị trí cuối.',
  'brief.vnx.rounding': 'Làm tròn lên bậc {weighting_band} kế tiếp.',
  'brief.vnx.cap': '{weighting_stockCap} một mã.',
  'brief.vnx.schedule': 'Tháng 3 và tháng 9. Số cổ phiếu còn được cập nhật vào tháng 6 và tháng 12.',
  'brief.vnx.vacancy': 'Không. Chỗ trống chờ đến kỳ xem xét sau.',
};
