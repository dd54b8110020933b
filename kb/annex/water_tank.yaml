results: [least_depth, greatest_depth, final_depth]
