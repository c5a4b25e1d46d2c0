import type { columns as english } from '../en/columns';

export const columns: Record<keyof typeof english, string> = {
  'fact.name': 'Tên',

  'fact.exchange': 'Sàn',
  'defined.field.exchange': 'sàn',

  'fact.type': 'Loại',
  'defined.field.type': 'loại chứng khoán',
  'word.stock': 'Cổ phiếu',
  'word.fund': 'Chứng chỉ quỹ',
  'word.warrant': 'Chứng quyền',
  'word.preferred': 'Cổ phiếu ưu đãi',
  'word.bond': 'Trái phiếu',

  'fact.listed': 'Ngày niêm yết',
  'input-name.listed': 'ngày niêm yết (listed)',

  'fact.shares': 'Số cổ phiếu',
  'input-name.shares': 'số cổ phiếu lưu hành (shares)',
  'need.shares': 'Số cổ phiếu lưu hành',
  'without.shares': 'Cổ phiếu thiếu số này không có vốn hóa và bị bỏ qua.',
  'published.shares': 'danh sách công ty niêm yết của Sở, hoặc của đơn vị cung cấp dữ liệu',

  'fact.free_float': 'Tỷ lệ free-float',
  'measure.free_float': 'tỷ lệ free-float',
  'input-name.free_float': 'tỷ lệ free-float (free_float)',
  'need.free_float': 'Tỷ lệ free-float',
  'without.free_float': 'Cổ phiếu thiếu tỷ lệ này không tính được tỷ trọng và bị bỏ qua.',
  'published.free_float':
    'danh mục cổ phiếu thành phần Sở công bố mỗi kỳ, hoặc cơ cấu cổ đông trong báo cáo thường niên',

  'fact.sector': 'Ngành',
  'defined.field.sector': 'ngành GICS',
  'input-name.sector': 'ngành (sector)',
  'need.sector': 'Ngành',
  'without.sector': 'Cổ phiếu chưa có ngành không chịu giới hạn tỷ trọng ngành và không vào chỉ số ngành nào.',
  'published.sector': 'bảng phân ngành GICS của HOSE, hoặc danh sách công ty của đơn vị cung cấp dữ liệu',

  'fact.industry': 'Ngành HaSIC',
  'defined.field.industry': 'ngành HaSIC',
  'input-name.industry': 'ngành HaSIC (industry)',
  'need.industry': 'Ngành HaSIC',
  'without.industry': 'Cổ phiếu chưa có ngành không chịu giới hạn của từng ngành.',
  'published.industry': 'bảng phân ngành HaSIC của HNX',

  'fact.icb': 'ICB',
  'defined.field.icb': 'mã ICB',
  'input-name.icb': 'mã ICB (icb)',
  'need.icb': 'Mã ICB',
  'without.icb': 'Thiếu mã này thì công ty đầu tư vẫn có thể được chọn.',
  'published.icb': 'danh sách công ty của đơn vị cung cấp dữ liệu',

  'fact.group': 'Nhóm liên quan',
  'defined.field.group': 'nhóm liên quan',
  'input-name.group': 'nhóm liên quan (group)',
  'need.group': 'Nhóm liên quan',
  'checklist.group': 'Có dữ liệu của {count:#cổ phiếu}. Các mã khác được coi là không thuộc nhóm nào.',
  'without.group': 'Thiếu thông tin này thì các công ty liên quan không chịu giới hạn tỷ trọng chung.',
  'published.group': 'thông tin công ty mẹ và công ty con trong báo cáo thường niên',

  'fact.foreign_limit': 'Giới hạn nước ngoài',
  'input-name.foreign_limit': 'giới hạn sở hữu nước ngoài (foreign_limit)',
  'need.foreign_limit': 'Giới hạn sở hữu nước ngoài',
  'without.foreign_limit': 'Thiếu số này thì cổ phiếu không cho phép sở hữu nước ngoài vẫn được tính đủ.',
  'published.foreign_limit': 'bảng tỷ lệ sở hữu nước ngoài hằng ngày của VSDC',

  'fact.foreign_held': 'Nước ngoài nắm giữ',
  'input-name.foreign_held': 'tỷ lệ sở hữu nước ngoài (foreign_held)',
  'need.foreign_held': 'Sở hữu nước ngoài',
  'without.foreign_held': 'Thiếu số này thì cổ phiếu đã hết room ngoại vẫn có thể được chọn.',
  'published.foreign_held': 'bảng tỷ lệ sở hữu nước ngoài hằng ngày của VSDC',

  'fact.woman_ceo': 'CEO nữ',
  'defined.field.woman_ceo': 'CEO nữ',
  'input-name.woman_ceo': 'thông tin về CEO (woman_ceo)',
  'need.woman_ceo': 'CEO nữ',
  'without.woman_ceo': 'Chỉ số chỉ chọn trong các công ty được đánh dấu là có CEO nữ.',
  'published.woman_ceo': 'báo cáo tình hình quản trị công ty',
  'word.yes': 'Có',
  'word.no': 'Không',

  'fact.net_profit': 'Lợi nhuận sau thuế',
  'measure.net_profit': 'lợi nhuận sau thuế',
  'input-name.net_profit': 'lợi nhuận sau thuế (net_profit)',
  'need.net_profit': 'Lợi nhuận',
  'without.net_profit': 'Thiếu số này thì công ty thua lỗ vẫn có thể được chọn.',
  'published.net_profit': 'báo cáo tài chính kiểm toán hoặc soát xét gần nhất',

  'fact.audit_opinion': 'Ý kiến kiểm toán',
  'defined.field.audit_opinion': 'ý kiến kiểm toán',
  'input-name.audit_opinion': 'ý kiến kiểm toán (audit_opinion)',
  'need.audit_opinion': 'Ý kiến kiểm toán',
  'without.audit_opinion': 'Thiếu thông tin này thì công ty có ý kiến ngoại trừ vẫn có thể được chọn.',
  'published.audit_opinion': 'báo cáo của kiểm toán viên trong báo cáo tài chính',
  'word.unqualified': 'Chấp nhận toàn phần',
  'word.emphasis': 'Có nhấn mạnh',
  'word.qualified': 'Ngoại trừ',

  'fact.avg_market_cap': 'Vốn hóa bình quân',
  'measure.avg_market_cap': 'vốn hóa bình quân',

  'fact.trading_value': 'Giá trị giao dịch',
  'measure.trading_value': 'giá trị giao dịch',

  'fact.matched_value': 'Giá trị khớp lệnh',
  'measure.matched_value': 'giá trị giao dịch khớp lệnh',

  'fact.matched_volume': 'Khối lượng khớp lệnh',
  'measure.matched_volume': 'khối lượng khớp lệnh',

  'fact.close': 'Giá đóng cửa',
  'input-name.close': 'giá (close)',
  'need.close': 'Giá',
  'without.close':
    'Không thể xếp hạng hay tính tỷ trọng nếu thiếu một năm giá đóng cửa, khối lượng và giá trị giao dịch hằng ngày.',
  'published.close': 'thống kê giao dịch của Sở, hoặc tệp giá của công ty chứng khoán hay đơn vị cung cấp dữ liệu',
};
