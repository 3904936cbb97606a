"""Made-up market-size days, and the pipeline's speed and memory on them."""
