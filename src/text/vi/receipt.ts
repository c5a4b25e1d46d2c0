import type { receipt as english } from '../en/receipt';

export const receipt: Record<keyof typeof english, string> = {
  'input.checksum': '{file} bị hỏng: mã kiểm tra (checksum) của {entry} không khớp với nội dung. Hãy lấy lại tệp.',
  'input.brokenJson':
    '{file}, dòng {line}: JSON không hợp lệ. Hãy tìm dấu phẩy, dấu ngoặc hoặc dấu nháy bị thiếu hay thừa.',
  'input.parquetCodec':
    '{file} được nén bằng {codec} nên không đọc được. Hãy lưu lại bằng Snappy, gzip hoặc Zstandard.',
  'input.noJsonTable': '{file} là JSON, nhưng không chứa bảng nào theo bản ghi hay theo cột.',
  'input.unsavedFormula':
    '{file}, dòng {row}, cột {column}: công thức chưa có giá trị được lưu. Hãy mở bảng tính bằng Excel rồi lưu lại.',
  'input.hiddenSkipped': '{file} là trang tính ẩn và bị bỏ qua, vì một trang đang hiện đã có cùng bảng.',
  'input.hiddenRead': '{file} là trang tính ẩn, và vẫn được đọc.',
  'input.totalAsMatched':
    '{file}: {column} là số tổng, và được đọc như giao dịch khớp lệnh. Nếu có giao dịch thỏa thuận trong đó, thanh khoản sẽ cao hơn thực tế.',
  'input.totalLessPutThrough': '{file}: {column} là số tổng, nên giao dịch thỏa thuận được trừ ra.',
  'input.countAfterAsOf':
    'Số cổ phiếu lưu hành hoặc sở hữu của {tickers} không ghi ngày, nên được coi là của ngày {last:date}. Chúng đã gồm các sự kiện sau ngày {day:date}, nay bị ẩn, nhưng vẫn được dùng cho thời gian trước các sự kiện đó. Hãy ghi ngày cho chúng.',
  'input.unadjusted':
    'Giá điều chỉnh của {count:#mã} được đưa về giá giao dịch, để mỗi lần chia tách, thưởng hay phát hành quyền chỉ tính một lần: {tickers}.',
  'input.ratesAmongStocks': '{file}: {codes} nằm giữa các cổ phiếu mà không có khối lượng, nên được đọc là tỷ giá.',
  'input.mixedRatios':
    '{file}, cột {column}: {count:#tỷ lệ} được đọc là dưới 1%. Cột có thể lẫn số thập phân với phần trăm: hãy ghi dấu % cho từng số.',
  'input.listNamed': '{file} được đọc là rổ {index} từ ngày {date:date}.',
  'input.whichList': '--basket không được dùng: không có hoặc có nhiều tệp có thể là danh sách đó ({files}).',

  'cell.error': 'là lỗi của bảng tính, không phải giá trị',

  'question.column': '{file}: các cột {columns} đều có thể là {field}, và số liệu của chúng khác nhau.',
  'question.ratioMark':
    '{file}, dòng {row}: dấu trong tỷ lệ của “{cell}” có thể là dấu phân cách hàng nghìn hoặc dấu thập phân.',
  'question.ratioUnit':
    '{file}, cột {column}: tỷ lệ 1 có thể là 1% hoặc 100%, và không ô nào khác giúp phân định. Hãy viết là 100% hoặc 1:1.',

  'rows.incompleteEvents':
    '{file}: {count:#sự kiện} thiếu ngày, tỷ lệ, số tiền hoặc giá nên không áp dụng được: {examples}.',
  'rows.disagreeing':
    '{file}: ở {count:#sự kiện}, số liệu và lời mô tả không khớp: {examples}. Tỷ lệ và giá phát hành lấy theo lời mô tả, cổ tức lấy theo cột.',
  'rows.turnedRatios':
    '{file}: tỷ lệ của {count:#lần tách hoặc gộp} được đảo lại cho đúng với tên sự kiện: {examples}.',
  'rows.twoEvents':
    '{file}: {count:#dòng} nêu cả tiền lẫn cổ phiếu, và chỉ phần cổ phiếu được đọc: {examples}. Hãy ghi phần tiền thành một dòng riêng.',
  'rows.severalFigures':
    '{file}: lời mô tả của {count:#sự kiện} nêu nhiều con số, nhưng chỉ con số đầu tiên được đọc: {examples}. Hãy ghi mỗi số thành một dòng riêng.',
  'rows.leavers': '{file}: {count:#cổ phiếu} được ghi là bị loại nên không được đưa vào rổ: {examples}.',
  'rows.moves': '{file}: {count:#lần hủy niêm yết} bị bỏ qua vì là chuyển sàn: {examples}.',
  'rows.unlisted': '{file}: {count:#dòng} bị bỏ qua vì không thuộc sàn nào: {examples}.',
  'rows.noStatus':
    '{file}: {count:#dòng} cho biết không thuộc diện nào nên không dùng được: {examples}. Một diện chỉ kết thúc theo ngày cuối ghi trên chính dòng của nó.',
  'rows.typedByName':
    '{file}: {count:#cổ đông} không rõ loại nên được đoán theo tên: {examples}. Tỷ lệ free-float phụ thuộc vào điều này.',
  'rows.mappedSectors':
    '{file}: ngành ở {count:#dòng} được quy đổi từ tên ICB hoặc tên khác, và có thể khác phân ngành của Sở: {examples}.',

  'left-out.blank': 'trống',
  'left-out.headers': 'lặp tiêu đề',
  'left-out.padding': 'không có số liệu',
  'left-out.asides': 'đề mục, dòng tổng hoặc chú thích',
  'left-out.zeroCloses': 'có giá đóng cửa bằng 0',
  'left-out.blankCloses': 'không có giá đóng cửa',
  'left-out.noActions': 'không phải sự kiện doanh nghiệp',
  'left-out.unknownEvents': 'không rõ loại',
  'left-out.incompleteEvents': 'sự kiện thiếu thông tin',
  'left-out.moves': 'chuyển sàn',
  'left-out.leavers': 'bị loại khỏi rổ',
  'left-out.indices': 'là chỉ số',
  'left-out.unlisted': 'không thuộc sàn nào',
  'left-out.noStatus': 'không thuộc diện nào',

  'receipt.asBasket': 'Để đọc thêm thành một rổ:',
  'receipt.title': 'Kết quả đọc tệp',
  'receipt.rows': '{count:#dòng}',
  'receipt.columns': '{count:#cột}',
  'receipt.read': 'đã đọc',
  'receipt.header': 'tiêu đề',
  'receipt.bad': 'lỗi',
  'receipt.leftOut': 'bỏ qua: {reason}',
  'receipt.use.used': 'được dùng',
  'receipt.use.notNeeded': 'không cần',
  'receipt.use.notUnderstood': 'không nhận diện được',
  'receipt.unknown': '{file}: có {count:#cột} không nhận diện được ({columns}), và trang tính không có {lacking}.',
  'receipt.likeliest': '{what} “{column}” có thể là {field}.',
  'receipt.wideUnknown':
    '{file}: các cột sau không được hiểu là của một mã hay một ngày, nên không được đọc: {columns}.',
  'receipt.figuresAbove': '{file}: {count:#dòng có số liệu} nằm trên tiêu đề ở dòng {row}, và không được đọc.',
  'receipt.transferRate': '{file}: trong các tỷ giá của ngân hàng, tỷ giá mua chuyển khoản được dùng ({column}).',
  'receipt.by.words': '{file}: “{column}” được hiểu là {field}, dựa vào các từ trong tiêu đề.',
  'receipt.by.steps':
    '{file}: “{column}” được hiểu là {field}, vì giá ở cột này theo bước giá của sàn còn cột kia thì không.',
  'receipt.by.smaller': '{file}: “{column}” được hiểu là {field} khớp lệnh, vì không bao giờ lớn hơn cột kia.',
  'receipt.by.product': '{file}: “{column}” được hiểu là {field}, vì khi đó giá trị bằng giá đóng cửa × khối lượng.',
};
