import type { anywhere as english } from '../en/anywhere';

export const anywhere: Record<keyof typeof english, string> = {
  'share.open': 'Chia sẻ',
  'share.name': 'Bản chia sẻ',
  'share.about':
    'Lưu ứng dụng cùng công việc hiện tại thành một tệp, mở ra đúng trang này. Đồng nghiệp chỉ cần có trình duyệt.',
  'share.hasData': 'Tệp này chứa dữ liệu của bạn.',
  'share.files': 'Ai có tệp đều đọc được toàn bộ {files}.',
  'share.sampleOnly': 'Tệp này chứa dữ liệu giả lập, không có tệp nào của bạn.',
  'share.also': 'Tệp còn chứa {rest:and}.',
  'share.scenarios': '{count:#kịch bản}',
  'share.funds': '{count:#quỹ}',
  'share.manualEntries': '{count:#hiệu chỉnh nhập tay}',
  'share.definitions': '{count:#chỉ số tự định nghĩa}',
  'share.save': 'Lưu tệp',
  'share.notOnHost':
    'Không tải được {file} từ trang này. Hãy thử lại, hoặc nhờ người quản trị đặt tệp đó cạnh index.html.',
  'share.reading':
    'Đây là bản được chia sẻ. Thay đổi ở đây không được lưu, và công việc bạn đã lưu không bị ảnh hưởng.',
  'share.unreadable': 'Không mở được nội dung chia sẻ trong tệp này, nên dữ liệu giả lập được hiển thị thay thế. {why}',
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
    'Ứng dụng đã tải lại để lấy phiên bản mới nhất, và công việc đã lưu được giữ nguyên. Nếu bạn vừa thêm hoặc lưu một tệp, hãy làm lại thao tác đó.',
  'app.stalled': 'Bộ tính toán đã xử lý một việc khá lâu. Bạn có thể chờ, hoặc dừng lại mà không mất gì.',
  'app.stopJob': 'Dừng lại',
  'download.imageBlocked':
    'Chính sách bảo mật của trang này không cho phép tạo ảnh. Hãy chụp màn hình, hoặc dùng bản một tệp ở trang Dữ liệu.',
};
