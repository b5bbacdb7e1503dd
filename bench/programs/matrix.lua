local N = 200
local a, b, c = {}, {}, {}
for i = 1, N do
  a[i], b[i], c[i] = {}, {}, {}
  for j = 1, N do
    a[i][j] = (i + j - 2) % 10
    b[i][j] = (i - 1) * (j - 1) % 7
    c[i][j] = 0
  end
end
local total = 0
for i = 1, N do
  for j = 1, N do
    local sum = 0
    for k = 1, N do sum = sum + a[i][k] * b[k][j] end
    total = total + sum
  end
end
for row = 1, N do
  for i = 1, N do c[i][1], c[1][i] = i - 1, i - 1 end
  for i = 2, N do
    for j = 2, N do
      local best = c[i - 1][j - 1] + (a[row][i] ~= b[row][j] and 1 or 0)
      if c[i - 1][j] + 1 < best then best = c[i - 1][j] + 1 end
      if c[i][j - 1] + 1 < best then best = c[i][j - 1] + 1 end
      c[i][j] = best
    end
  end
  total = total + c[N][N]
end
print(total)
