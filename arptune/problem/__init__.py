"""The Asteroid Routing Problem: bodies, instances, routes and the engines that fly them."""
