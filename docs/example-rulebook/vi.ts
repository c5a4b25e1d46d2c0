import type { en as english } from './en';

export const vi: Record<keyof typeof english, string> = {
  'example.name': 'Năm cổ phiếu lớn',
  'example.universe': 'Xét mọi cổ phiếu HOSE có giá và số lượng cổ phiếu.',
  'example.float': 'Tỷ lệ free-float phải đạt ít nhất {floor:=ratio}.',
  'example.selection': 'Bốn mã lớn nhất vào rổ. Cổ phiếu cũ ở hạng năm hoặc sáu được ưu tiên chỗ cuối.',
  'example.bands': 'Tỷ lệ free-float được làm tròn lên từng 10%.',
  'example.cap': 'Không cổ phiếu nào có tỷ trọng quá {stockCap:=ratio}.',
  'example.leavers': 'Cổ phiếu không còn niêm yết thì rời rổ và không được thay.',
};
