results: [demand, least_pressure_head, least_pressure_time, greatest_pressure_head, static_pressure_head, fire_pressure_head]
