"""For Section 6, the report and the time bounds: what we recount, test and measure."""
