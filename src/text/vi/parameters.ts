import type { parameters as english } from '../en/parameters';

export const parameters: Record<keyof typeof english, string> = {
  'parameter-group.screens': 'Sàng lọc',
  'parameter.screens.status': 'Tình trạng giao dịch',
  'parameter.screens.listingAge': 'Thời gian niêm yết',
  'parameter.screens.freeFloat': 'Tỷ lệ free-float',
  'parameter.screens.liquidity': 'Thanh khoản',

  'parameter-group.holders': 'Cổ đông',
  'parameter.holders.blockFrom': 'Khối sở hữu tính từ',

  'parameter-group.eligibility': 'Điều kiện tham gia',
  'parameter.eligibility.statisticsMonths': 'Số tháng thống kê',
  'parameter.eligibility.statusMonths': 'Số tháng xét tình trạng',
  'parameter.eligibility.minListedMonths': 'Thời gian niêm yết tối thiểu',
  'parameter.eligibility.minFreeFloat': 'Tỷ lệ free-float tối thiểu',

  'parameter-group.liquidity': 'Thanh khoản',

  'parameter-group.weighting': 'Tỷ trọng',
  'parameter.weighting.band': 'Bậc free-float',
  'parameter.weighting.stockCap': 'Giới hạn một cổ phiếu',

  'parameter-group.upkeep': 'Giữa hai kỳ xem xét',
  'parameter.upkeep.noticeDays': 'Thời gian báo trước',
  'parameter.upkeep.suspensionDays': 'Thời gian tạm ngừng tối đa',
  'parameter.upkeep.suspendedAtZero': 'Mã tạm ngừng rời rổ với giá 0',
  'parameter.upkeep.fastEntry': 'Cho phép vào nhanh',
  'parameter.upkeep.fastEntryRank': 'Hạng để vào nhanh',
};
