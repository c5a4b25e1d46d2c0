"""The work of with_pandas.py, in polars."""

import json
import sys

import polars as pl

FIGURES = ["close", "volume", "value", "put_through_volume", "put_through_value"]
MEASURES = ["volume", "value", "trading_value"]
SUMS = ["market_cap", "trading_value"]

folder = sys.argv[1]
prices = pl.read_csv(
    f"{folder}/prices.csv",
    schema_overrides={"date": pl.Date, **dict.fromkeys(FIGURES, pl.Float64)},
)
securities = pl.read_csv(f"{folder}/securities.csv", columns=["ticker", "shares"])
shares = securities.drop_nulls().group_by("ticker").first()

prices = prices.join(shares, on="ticker", how="left").with_columns(
    month=pl.col("date").dt.truncate("1mo"),
    trading_value=pl.col("value") + pl.col("put_through_value"),
    market_cap=pl.col("close") * pl.col("shares"),
)

medians = prices.group_by("ticker", "month").agg(pl.col(MEASURES).median())
sums = prices.group_by("date").agg(pl.col(SUMS).sum())

figures = {"rows": len(prices), "months": len(medians), "days": len(sums)}
figures |= {f"median {name}": medians[name].sum() for name in MEASURES}
figures |= {f"daily {name}": sums[name].median() for name in SUMS}
print(json.dumps({"version": pl.__version__, "figures": figures}))
