results: [least_level, greatest_level]
