"""This package chooses the sizes and inverts of a sewer network at least cost, under the rules of its packs."""
