"""People, infiltration and point inflows, carried down the network."""
