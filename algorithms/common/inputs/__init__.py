"""The one door in: the value of a parameter as the types of the core."""
