local function move(p)
  p.x = p.x + p.dx
  p.y = p.y + p.dy
  if p.x < 0 or p.x > 1000 then p.dx = -p.dx end
  if p.y < 0 or p.y > 1000 then p.dy = -p.dy end
end

local particles, near = {}, 0
for i = 0, 499 do particles[i + 1] = {x = i, y = 2 * i, dx = i % 7 - 3, dy = i % 5 + 1} end
for _ = 1, 10000 do
  for i = 1, 500 do
    move(particles[i])
    if particles[i].x + particles[i].y < 300 then near = near + 1 end
  end
end
print(near)
