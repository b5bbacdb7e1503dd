local N, sqrt = 8, math.sqrt
local x, y, vx, vy, mass = {}, {}, {}, {}, {}
local function advance(dt)
  for i = 1, N do
    for j = i + 1, N do
      local dx, dy = x[i] - x[j], y[i] - y[j]
      local squared = dx * dx + dy * dy + 0.01
      local pull = dt / (squared * sqrt(squared))
      vx[i] = vx[i] - dx * mass[j] * pull
      vy[i] = vy[i] - dy * mass[j] * pull
      vx[j] = vx[j] + dx * mass[i] * pull
      vy[j] = vy[j] + dy * mass[i] * pull
    end
  end
  for i = 1, N do x[i] = x[i] + dt * vx[i]; y[i] = y[i] + dt * vy[i] end
end
local function escape_time(cr, ci)
  local r, i, n = 0.0, 0.0, 0
  while n < 200 and r * r + i * i <= 4 do r, i, n = r * r - i * i + cr, 2 * r * i + ci, n + 1 end
  return n
end
for i = 0, N - 1 do
  x[i + 1], y[i + 1], vx[i + 1], vy[i + 1], mass[i + 1] = i - 3.5, i % 3 + 0.0, 0.0, (i - 3.5) / 4, 1.0 + i % 2
end
for _ = 1, 100000 do advance(0.001) end
local total = 0
for row = 0, 399 do
  for column = 0, 399 do total = total + escape_time(column / 160 - 2, row / 160 - 1.25) end
end
print(string.format("%.6f %d", x[1], total))
