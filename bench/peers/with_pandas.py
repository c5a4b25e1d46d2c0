"""A researcher's first steps towards an index: each stock's monthly medians, and the market's daily sums."""

import json
import sys

import pandas as pd

FIGURES = ["close", "volume", "value", "put_through_volume", "put_through_value"]
MEASURES = ["volume", "value", "trading_value"]

folder = sys.argv[1]
prices = pd.read_csv(
    f"{folder}/prices.csv",
    parse_dates=["date"],
    dtype={"ticker": "category", **dict.fromkeys(FIGURES, "float64")},
)
shares = pd.read_csv(f"{folder}/securities.csv").groupby("ticker")["shares"].first()

prices["month"] = prices["date"].dt.to_period("M")
prices["trading_value"] = prices["value"] + prices["put_through_value"]
prices["market_cap"] = prices["close"] * prices["ticker"].map(shares).astype("float64")

medians = prices.groupby(["ticker", "month"], observed=True)[MEASURES].median()
sums = prices.groupby("date")[["market_cap", "trading_value"]].sum()

figures = {"rows": len(prices), "months": len(medians), "days": len(sums)}
figures |= {f"median {name}": medians[name].sum() for name in medians.columns}
figures |= {f"daily {name}": sums[name].median() for name in sums.columns}
print(json.dumps({"version": pd.__version__, "figures": figures}))
