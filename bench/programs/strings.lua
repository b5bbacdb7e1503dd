local byte, find, format = string.byte, string.find, string.format

local function is_palindrome(s)
  local i, j = 1, #s
  while i < j do
    if byte(s, i) ~= byte(s, j) then return 0 end
    i, j = i + 1, j - 1
  end
  return 1
end

local function hash(s)
  local h = 0
  for i = 1, #s do h = (h * 31 + byte(s, i)) % 1000003 end
  return h
end

local total = 0
for n = 0, 499999 do
  local number = format("%d", n)
  local line = "the number is " .. number
  total = (total + hash(line) + is_palindrome(number) + (find(line, "42", 1, true) and 1 or 0)) % 1000003
end
print(total)
