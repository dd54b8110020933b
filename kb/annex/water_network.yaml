results: [demand, demand_time, fire_flow]
