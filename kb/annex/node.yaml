results: [depth, drop, water_level, energy_level, surcharge, flooded_volume]
