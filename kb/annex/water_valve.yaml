results: [flow, velocity, head_loss]
