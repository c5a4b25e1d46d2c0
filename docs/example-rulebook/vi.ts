import type { en as english } from './en';

export const vi: Record<keyof typeof english, string> = {
  'example.name': 'Năm cổ phiếu lớn',
  'example.universe': 'Xét mọi cổ phiếu HOSE.',
  'example.data': 'Cổ phiếu phải có giá và số lượng cổ phiếu.',
  'example.float': 'Tỷ lệ free-float phải đạt ít nhất {floor:=ratio}.',
  'example.ranking': 'Cổ phiếu được xếp hạng theo vốn hóa bình quân.',
  'example.buffer': 'Bốn mã lớn nhất vào rổ. Cổ phiếu cũ ở hạng năm hoặc sáu được ưu tiên chỗ cuối.',
  'example.bands': 'Tỷ lệ free-float được làm tròn lên từng 10%.',
  'example.cap': 'Không cổ phiếu nào có tỷ trọng quá {stockCap:=ratio}.',
  'example.members': 'Các cổ phiếu thành phần được giữ đến kỳ xem xét sau.',
  'example.leavers': 'Cổ phiếu không còn niêm yết thì rời rổ và không được thay.',
};
