local function insert(tree, key)
  if tree == nil then
    tree = {key = key, left = nil, right = nil}
  elseif key < tree.key then
    tree.left = insert(tree.left, key)
  else
    tree.right = insert(tree.right, key)
  end
  return tree
end

local function drain(tree, depth)
  if tree == nil then return 0 end
  return depth + drain(tree.left, depth + 1) + drain(tree.right, depth + 1)
end

local seed, total = 1, 0
for _ = 1, 200 do
  local tree = nil
  for _ = 1, 2000 do
    seed = (seed * 75 + 74) % 65537
    tree = insert(tree, seed)
  end
  total = total + drain(tree, 0)
end
print(total)
