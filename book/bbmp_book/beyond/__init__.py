"""The examples of the chapters that go beyond the paper."""
