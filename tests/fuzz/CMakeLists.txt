# Built only by ./run fuzz.
