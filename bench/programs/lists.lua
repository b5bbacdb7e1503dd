local function push(list, value) return {value = value, next = list} end
local head = {}
local function merge(a, b)
  local last = head
  while a and b do
    if a.value <= b.value then last.next = a; a = a.next else last.next = b; b = b.next end
    last = last.next
  end
  last.next = a or b
  return head.next
end
local function sort(list, length)
  if length == 1 then return list end
  local half, last = math.floor(length / 2), list
  for _ = 2, half do last = last.next end
  local rest = last.next
  last.next = false
  return merge(sort(list, half), sort(rest, length - half))
end
local seed, total = 1, 0
for _ = 1, 30 do
  local list = false
  for _ = 1, 20000 do
    seed = (seed * 75 + 74) % 65537
    list = push(list, seed)
  end
  list = sort(list, 20000)
  while list do
    total = (total * 3 + list.value) % 1000003
    list = list.next
  end
end
print(total)
