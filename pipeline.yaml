# The preset "default".
