"""The parts of `benchmark_live.py`."""
