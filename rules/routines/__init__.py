"""Steps that a long record repeats, such as setting one route, each with code written for it alone."""
