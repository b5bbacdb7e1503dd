int area(int side) { return side * side; }
int corners = sides;
