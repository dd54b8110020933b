results: [flow, flow_time, head]
