"""Tables of stations, as people save and type them."""
