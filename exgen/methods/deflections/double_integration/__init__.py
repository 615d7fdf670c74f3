"""Double integration: M(x) for each interval, integrated twice, with conditions for all the constants."""
