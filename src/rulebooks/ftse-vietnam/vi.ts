import type { en as english } from './en';

export const vi: Record<keyof typeof english, string> = {
  'ftse.name': 'FTSE Vietnam (2011)',
  'ftse.edition': 'Quy tắc bộ chỉ số FTSE Vietnam năm 2011',
  'ftse.index': 'FTSE Vietnam',
  'ftse.allShare': 'FTSE Vietnam All-Share',

  'ftse.universe': 'Kỳ xem xét bắt đầu từ các cổ phiếu phổ thông niêm yết trên HOSE ngày {day:date}.',
  'ftse.universe.reading': 'Ngày chốt dữ liệu là thứ Sáu cuối cùng của tháng trước, hoặc phiên liền trước ngày đó.',
  'ftse.members': 'Các mã được xét là thành phần hiện tại của All-Share.',
  'ftse.business': 'Công ty chuyên nắm giữ khoản đầu tư, mã ICB 8985 và 8995, không đủ điều kiện.',
  'ftse.investmentCompany': 'là công ty đầu tư (ICB {icb})',
  'ftse.data': 'Cổ phiếu cần có giá và số lượng lưu hành, để tính vốn hóa toàn phần.',
  'ftse.size':
    'Cộng dồn từ mã lớn nhất, cổ phiếu phải nằm trong {entry:=ratio} đầu của tổng {total:VND} toàn thị trường; với mã cũ là {exit:=ratio}.',
  'ftse.size.reading':
    'Vốn hóa của chính công ty được tính vào tỷ trọng tích lũy, trừ khi cách hiểu này bị tắt. Mã mới niêm yết được tính vào tổng.',
  'ftse.waiting': 'Mã trong rổ bị thâu tóm hoặc hủy niêm yết phải chờ {months} tháng mới được trở lại.',
  'ftse.suspended':
    'Cổ phiếu bị loại nếu đến ngày công bố đã tạm ngừng giao dịch {days} phiên, và vẫn tạm ngừng vào {effective:date}.',
  'ftse.record': 'Mã mới niêm yết cần có lịch sử giao dịch {months} tháng.',
  'ftse.liquidity':
    'Giá trị giao dịch mỗi phiên phải đạt {entry:=ratio} mức bình quân {average:VND} của chỉ số; với mã cũ là {exit:=ratio}.',
  'ftse.liquidity.reading':
    'Giá trị giao dịch là giá đóng cửa × toàn bộ khối lượng, từ {from:date} đến {to:date}. Mức bình quân tính đều trên các mã của chỉ số, hoặc trên các mã đã qua 5.3 khi lập rổ lần đầu.',
  'ftse.freeFloat':
    'Tỷ lệ free-float phải trên {low:=ratio}. Từ mức đó xuống đến trên {floor:=ratio}, chỉ công ty rất lớn mới đủ điều kiện.',
  'ftse.belowFloor': 'không có ngoại lệ ở mức {floor:=ratio} trở xuống',
  'ftse.lowFloatMember': 'đứng thứ {rank} với {cap:VND}, trong khi mã cũ cần vừa thuộc top {top} vừa đạt {needed:=VND}',
  'ftse.lowFloatNewcomer':
    'đứng thứ {rank} với {cap:VND}, trong khi mã mới cần thuộc top {top} hoặc trên {needed:=VND}',
  'ftse.reEntry': 'Mã từng bị loại vì thanh khoản thấp phải đạt tiêu chí này {reviews} kỳ liên tiếp mới được trở lại.',
  'ftse.reEntry.reading':
    'Lần không đạt vẫn được tính dù mã cũng không đạt ở bước khác. Thông tin này lấy từ các kỳ đã chạy, và từ các mã rời rổ theo những rổ đã công bố.',
  'ftse.barred': 'từng bị loại vì thanh khoản thấp, và từ đó mới đạt {passes} trong {reviews} kỳ',
  'ftse.foreignRoom': 'Room ngoại phải trên {room:=ratio}, và trên {again:=ratio} với mã từng bị loại.',
  'ftse.foreignRoom.reading':
    'Room là giới hạn sở hữu nước ngoài trừ phần nước ngoài đang nắm, làm tròn lên từng 1%. Các lần bị loại được biết từ các kỳ đã chạy và các rổ đã công bố, trừ khi yêu cầu mức cao hơn với mọi mã mới.',
  'ftse.investable':
    'Vốn hóa có thể đầu tư của mã mới phải trên {insertion:=ratio} quy mô {size:VND} của chỉ số. Mã cũ bị loại khi dưới {deletion:=ratio}.',
  'ftse.investable.reading':
    'Quy mô chỉ số tính trên rổ hiện hành, theo giá đóng cửa ngày chốt dữ liệu. Khi lập rổ lần đầu thì lấy tổng của các mã được xét.',
  'ftse.minimum': 'Chỉ số giữ ít nhất {size} mã, kể cả khi hết room ngoại.',
  'ftse.minimum.reading':
    'Các mã cũ lớn nhất chỉ thiếu room ngoại được giữ lại. Không lấy thêm mã nào khác, nên rổ có thể có ít mã hơn.',
  'ftse.makesUp': 'được lấy cho đủ {size} mã',
  'ftse.notCapped': 'FTSE Vietnam Index không bị giới hạn tỷ trọng (5.9.1), vì giữ lại {tickers} dù hết room ngoại.',
  'ftse.lateChanges':
    'Mã đã chọn mà rời rổ chậm nhất vào ngày {effective:date} thì không được thay. Công ty thâu tóm hoặc công ty tách ra đã vào rổ thì được giữ lại.',
  'ftse.rounding':
    'Tỷ lệ free-float được làm tròn lên theo bậc, hoặc từng 1% ở mức {low:=ratio} trở xuống. Hệ số là số nhỏ hơn giữa mức đó và giới hạn sở hữu nước ngoài.',
  'ftse.rounding.reading':
    'Mã cũ chỉ sang bậc kế tiếp khi vượt vào bậc đó hơn {points:=ratio}. Hệ số công bố cho một trong hai chỉ số cho biết bậc cũ ở cả hai. Nếu hệ số đó là giới hạn sở hữu nước ngoài, như khi nó không trùng bậc nào, thì lấy bậc của chính tỷ lệ free-float khi bậc này cao hơn.',
  'ftse.heldByLimit': 'bậc {band:=ratio} cao hơn giới hạn sở hữu nước ngoài {limit:=ratio}',
  'ftse.staysInBand': 'giữ bậc cũ, vì mới vượt sang bậc kế tiếp không quá {points:=ratio}',
  'ftse.floatStated': 'tỷ lệ free-float được ghi là {now:ratio}',
  'ftse.capping':
    'Không cổ phiếu nào có tỷ trọng quá {stock:=ratio}, theo giá đóng cửa của thứ Sáu lần thứ nhất trong tháng.',
  'ftse.capping.reading':
    'Số cổ phiếu và free-float lấy theo ngày hiệu lực, còn giá đóng cửa được điều chỉnh theo các sự kiện đến ngày đó.',
  'ftse.noDollarRate':
    '{day:date}: bảng fx không có tỷ giá USD, nên không so được thay đổi số cổ phiếu với ngưỡng tính bằng USD tại điều 4.2.4.',

  'step.business': 'Ngành nghề',
  'step.size': 'Quy mô',
  'step.tradability': 'Thanh khoản cao hơn',
  'step.re-entry': 'Trở lại rổ',
  'step.foreign-room': 'Room ngoại',
  'step.investable-size': 'Quy mô đầu tư được',
  'step.minimum': 'Số mã tối thiểu',
  'measure.cumulative_share': 'tỷ trọng tích lũy',

  'parameter.screens.size': 'Quy mô',
  'parameter.screens.tradingRecord': 'Lịch sử giao dịch',
  'parameter.screens.foreignRoom': 'Room ngoại',
  'parameter.screens.investableSize': 'Quy mô đầu tư được',
  'parameter.holders.blockRelease': 'Khối sở hữu được tính là tự do khi dưới',
  'parameter.liquidity.months': 'Số tháng giao dịch được xét',
  'parameter.liquidity.allShareEntry': 'All-Share: tỷ lệ so với bình quân để vào',
  'parameter.liquidity.allShareExit': 'All-Share: tỷ lệ so với bình quân để ở lại',
  'parameter.liquidity.entry': 'Tỷ lệ so với bình quân để vào',
  'parameter.liquidity.exit': 'Tỷ lệ so với bình quân để ở lại',
  'parameter.liquidity.passesToReturn': 'Số kỳ phải đạt để trở lại',
  'parameter-group.size': 'Quy mô',
  'parameter.size.entry': 'Tỷ trọng tích lũy để vào',
  'parameter.size.exit': 'Tỷ trọng tích lũy để ở lại',
  'parameter.size.countsItself': 'Tính cả vốn hóa của chính công ty',
  'parameter-group.float': 'Tỷ lệ free-float',
  'parameter.float.floor': 'Không bao giờ đủ điều kiện đến mức',
  'parameter.float.low': 'Free-float thấp là đến mức',
  'parameter.float.memberMinCap': 'Vốn hóa mà mã cũ free-float thấp cần có',
  'parameter.float.memberRank': 'Hạng mà mã cũ free-float thấp cần có',
  'parameter.float.minCap': 'Vốn hóa để mã free-float thấp được vào',
  'parameter.float.rank': 'Hạng để mã free-float thấp được vào',
  'parameter.float.bandThreshold': 'Độ sâu vào bậc kế',
  'parameter-group.foreign': 'Room ngoại',
  'parameter.foreign.minRoom': 'Room cần có, trên',
  'parameter.foreign.roomToReturn': 'Room cần có để trở lại, trên',
  'parameter.foreign.askEveryNewcomer': 'Áp dụng mức đó cho mọi mã mới',
  'parameter-group.vietnam': 'FTSE Vietnam Index',
  'parameter.vietnam.insertion': 'Tỷ trọng trong chỉ số để vào, trên',
  'parameter.vietnam.deletion': 'Tỷ trọng trong chỉ số để ở lại',
  'parameter.vietnam.minMembers': 'Số mã tối thiểu',
  'parameter-group.shares': 'Thay đổi số cổ phiếu',
  'parameter.shares.atReview': 'Áp dụng tại kỳ xem xét, trên',
  'parameter.shares.atOnce': 'Áp dụng ngay, từ',
  'parameter.shares.atOnceUsd': 'Áp dụng ngay, từ giá trị',
  'parameter.upkeep.waitingMonths': 'Thời gian chờ sau thâu tóm',
  'brief.ftse.universe':
    'Cổ phiếu phổ thông trên HOSE, trừ công ty đầu tư. Các câu trả lời ở đây là của FTSE Vietnam Index.',
  'brief.ftse.members': 'Mọi mã đạt tiêu chí. Mã hết room ngoại vẫn ở lại nếu rổ còn dưới {vietnam_minMembers} mã.',
  'brief.ftse.size':
    'Thuộc nhóm dẫn đầu chiếm {size_entry} vốn hóa thị trường, và có tỷ trọng trên {vietnam_insertion} trong chỉ số.',
  'brief.ftse.liquidity':
    '{liquidity_entry} giá trị giao dịch bình quân của các mã trong rổ, tính trong {liquidity_months}.',
  'brief.ftse.float':
    'Trên {float_low}. Mã mới thuộc {float_rank} mã lớn nhất, hoặc có vốn hóa trên {float_minCap}, chỉ cần trên {float_floor}.',
  'brief.ftse.foreign': 'Có. Hệ số free-float không vượt giới hạn này, và room ngoại phải trên {foreign_minRoom}.',
  'brief.ftse.bars': 'Giao dịch chưa đủ {liquidity_months}, hoặc bị tạm ngừng giao dịch {upkeep_suspensionDays}.',
  'brief.ftse.buffer':
    'Mã cũ có ngưỡng dễ hơn: thuộc nhóm dẫn đầu chiếm {size_exit} vốn hóa, đạt {liquidity_exit} giá trị giao dịch bình quân, và có tỷ trọng {vietnam_deletion} trong chỉ số.',
  'brief.ftse.rounding':
    'Lên các bậc rộng. Mã cũ chỉ đổi bậc khi đã vào sâu trong bậc kế tiếp quá {float_bandThreshold} tổng số cổ phiếu.',
  'brief.ftse.cap': '{weighting_stockCap} một mã.',
  'brief.ftse.schedule': 'Các tháng 3, 6, 9 và 12.',
  'brief.ftse.vacancy': 'Không. Rổ bớt đi một mã.',
};
