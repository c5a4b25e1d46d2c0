import type { doubts as english } from '../en/doubts';

export const doubts: Record<keyof typeof english, string> = {
  'check.noDrop':
    '{ticker} có sự kiện ngày {day:date} lẽ ra làm giá thay đổi {expected:ratio}, nhưng giá thay đổi {seen:ratio}. Có thể giá đã được điều chỉnh sẵn, hoặc sự kiện bị sai.',
  'check.wrongEvent':
    '{ticker} có sự kiện ngày {day:date} lẽ ra làm giá thay đổi {expected:ratio}, nhưng giá thay đổi {seen:ratio}. Hãy kiểm tra tỷ lệ, và xem có sự kiện nào bị thiếu hay ghi hai lần.',
  'check.offDate':
    '{ticker} có sự kiện ngày {exDate:date}, nhưng giá thay đổi {change:ratio} vào ngày {day:date}. Có lẽ đó mới là ngày GDKHQ: hãy sửa ngày của sự kiện.',
  'check.jumps':
    '{ticker} biến động {change:ratio} ngày {day:date}, vượt biên độ {limit:=ratio}, mà không có sự kiện. Có thể thiếu sự kiện, hoặc giá bị sai.',
  'check.unitChange':
    'Giá đóng cửa của {ticker} từ {before:price} thành {close:price} vào ngày {day:date}. Có lẽ đơn vị thay đổi tại đó: hãy tách mỗi đơn vị ra một tệp.',
  'check.valueUnit':
    'Trong {count:#ngày} kể từ {day:date}, giá trị của {ticker} khác xa giá × khối lượng ({value:VND} so với {product:VND}). Có lẽ các dòng đó dùng đơn vị khác: hãy tách ra một tệp riêng.',
  'check.stale':
    '{ticker} không có giá sau ngày {day:date}, nên giá đó vẫn được dùng cho ngày {until:date}. Hãy bổ sung giá, hoặc thông tin tạm ngừng giao dịch hay hủy niêm yết.',

  'gap.noDrop': 'Giá của {count:#mã} không thay đổi theo sự kiện, như thể đã được điều chỉnh sẵn: {items}.',
  'gap.wrongEvent': '{count:#mã} biến động vượt biên độ dù đã tính sự kiện: {items}.',
  'gap.offDate': '{count:#mã} có sự kiện lệch vài ngày so với lúc giá giảm: {items}.',
  'gap.unitChange': 'Giá đóng cửa của {count:#mã} có vẻ đổi đơn vị giữa chừng: {items}.',
  'gap.valueUnit': 'Giá trị giao dịch của {count:#mã} có vẻ dùng đơn vị khác ở một số ngày: {items}.',
  'gap.stale': 'Giá của {count:#mã} kết thúc sớm mà không có thông tin hủy niêm yết hay tạm ngừng giao dịch: {items}.',
  'gap.loneDates': '{count:#ngày} cách tất cả các ngày khác nhiều năm: {items}. Có thể năm bị gõ sai.',

  'doubt.at': '{where}: {what}',
  'doubt.likewise': '{what} Tương tự: {others}.',
  'doubt.title': '{count:#nghi vấn về dữ liệu} ảnh hưởng đến kết quả này',
  'doubt.more': '{count:#nghi vấn nhỏ hơn}',

  'remedy.adjusted': 'Đây là giá điều chỉnh: không áp dụng lại việc chia tách và cổ phiếu thưởng',
  'remedy.column': 'Đọc “{column}” là {field}',
  'remedy.flag.adjusted':
    'Nếu đây là giá điều chỉnh, hãy thêm --adjusted-closes để không áp dụng lại việc chia tách và cổ phiếu thưởng.',
  'remedy.flag.column': 'Để đọc như vậy, hãy thêm --column "{column}={field}".',

  'cli.answer.column': 'Hãy chỉ rõ cột đúng bằng --column "TIÊU ĐỀ=TRƯỜNG".',
  'cli.column': 'đọc cột có tiêu đề này là một trường, ví dụ "KL=volume"; có thể lặp lại',
  'cli.needsColumn': 'Hãy nhập TIÊU ĐỀ=TRƯỜNG, với tên một cột của bảng, hoặc để trống để bỏ cột đó.',
  'cli.adjustedCloses': 'giá đóng cửa đã điều chỉnh: không áp dụng lại việc chia tách và cổ phiếu thưởng',
};
