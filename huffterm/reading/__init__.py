"""What people type or save, turned into symbols, weights, codes and bits."""
