import type { anywhere as english } from '../en/anywhere';

export const anywhere: Record<keyof typeof english, string> = {
  'share.open': 'Chia sẻ',
  'share.name': 'Bản chia sẻ',
  'share.about':
    'Lưu ứng dụng cùng công việc hiện tại thành một tệp, mở ra đúng trang này. Đồng nghiệp chỉ cần có trình duyệt.',
  'share.hasData': 'Tệp này chứa dữ liệu của bạn. Ai có tệp đều đọc được toàn bộ những mục sau:',
  'share.files': 'Tệp: {items:all}.',
  'share.sampleOnly': 'Tệp này chứa dữ liệu giả lập, không có tệp nào của bạn.',
  'share.scenarios': 'Kịch bản: {items:all}.',
  'share.funds': 'Quỹ: {items:all}.',
  'share.manualEntries': 'Hiệu chỉnh nhập tay: {items:all}.',
  'share.definitions': 'Chỉ số tự định nghĩa: {items:all}.',
  'share.save': 'Lưu tệp',
  'share.notOnHost':
    'Không tải được {file} từ trang này. Hãy thử lại, hoặc nhờ người quản trị đặt tệp đó cạnh index.html.',
  'share.reading':
    'Đây là bản được chia sẻ. Công việc bạn đã lưu không bị ảnh hưởng, và thay đổi ở đây chỉ được giữ nếu bạn Chia sẻ lại.',
  'share.unreadable':
    'Không mở được nội dung chia sẻ trong tệp này: hãy xin người gửi gửi lại. Những gì đang hiển thị là dữ liệu giả lập. {why}',
  'single.title': 'Ứng dụng trong một tệp',
  'single.about': 'Mở từ ổ đĩa bằng cách bấm đúp, không cần mạng, và không chứa dữ liệu của bạn.',
  'single.download': 'Tải ứng dụng',
  'single.onDisk':
    'Bản này chạy từ ổ đĩa. Trình duyệt có thể làm mất công việc đã lưu nếu tệp bị di chuyển, và có thể cho các trang khác mở từ ổ đĩa đọc được nó.',
  'single.link': 'Bản này chạy từ ổ đĩa, nên người khác cần thêm đoạn này vào cuối địa chỉ bản của họ.',
  'app.partMissing': 'Không tải được một phần ứng dụng từ trang chủ quản.',
  'app.unreachable':
    'Không kết nối được với trang chủ quản, nên thiếu một phần ứng dụng. Công việc của bạn vẫn nguyên vẹn. Hãy thử lại khi có kết nối.',
  'app.mustReload':
    'Thẻ này cần tải lại để tiếp tục, có thể vì đã có phiên bản mới. Công việc mới nhất chưa được lưu, nên hãy lưu tệp làm việc trước.',
  'app.reload': 'Tải lại',
  'app.reloaded':
    'Ứng dụng đã tải lại để lấy các tệp mới nhất, và công việc của bạn được giữ nguyên. Nếu tệp tải xuống chưa bắt đầu, hãy thử lại.',
  'app.stalled': 'Bộ tính toán đã xử lý một việc khá lâu. Bạn có thể chờ, hoặc dừng lại mà không mất gì.',
  'app.stopJob': 'Dừng lại',
  'download.imageBlocked':
    'Chính sách bảo mật của trang này không cho phép tạo ảnh. Hãy chụp màn hình, hoặc dùng bản một tệp ở trang Dữ liệu.',
  'share.title': 'Chia sẻ kỳ xem xét này',
  'share.contents': 'Nội dung của tệp',
  'share.unfinished': 'Có một lần nạp chưa xong, và các tệp đó sẽ không được đưa vào. Hãy xử lý ở trang Dữ liệu trước.',
  'share.data': 'Dữ liệu được chia sẻ: {stocks:#mã}',
};
