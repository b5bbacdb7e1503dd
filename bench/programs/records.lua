local N = 600
local function plus(a, b) return {x = a.x + b.x, y = a.y + b.y} end
local function overlap(a, b)
  local a_end, b_end = plus(a.corner, a.size), plus(b.corner, b.size)
  return a.corner.x < b_end.x and b.corner.x < a_end.x and a.corner.y < b_end.y and b.corner.y < a_end.y
end
local function sort_by_area(boxes, count)
  for i = 2, count do
    local moving, j = boxes[i], i
    while j > 1 and boxes[j - 1].area > moving.area do boxes[j] = boxes[j - 1]; j = j - 1 end
    boxes[j] = moving
  end
end
local boxes, seed, total = {}, 1, 0
for _ = 1, 15 do
  for i = 1, N do
    seed = (seed * 75 + 74) % 65537
    local size = {x = 1 + seed % 40, y = 1 + seed % 53}
    boxes[i] = {id = i - 1, area = size.x * size.y, corner = {x = seed % 301, y = seed % 299}, size = size}
  end
  sort_by_area(boxes, N)
  for i = 1, N do
    for j = 1, i - 1 do if overlap(boxes[i], boxes[j]) then total = total + 1 end end
  end
  total = total + boxes[N / 2 + 1].id
end
print(total)
