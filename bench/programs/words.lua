local SLOTS, byte, char, unpack = 4096, string.byte, string.char, table.unpack or unpack
local text, words, counts = {}, {}, {}
for slot = 0, SLOTS - 1 do counts[slot] = 0 end
local function slot_of(word)
  local slot = 0
  for i = 1, #word do slot = (slot * 31 + byte(word, i)) % SLOTS end
  while counts[slot] > 0 and words[slot] ~= word do slot = (slot + 1) % SLOTS end
  return slot
end
local function isalpha(c) return (c >= 97 and c <= 122) or (c >= 65 and c <= 90) end
local function tolower(c) if c >= 65 and c <= 90 then return c + 32 end return c end
local seed, length, most, kinds = 1, 0, 0, 0
for i = 1, 60000 do
  seed = (seed * 75 + 74) % 65537
  local ends = length == 5 or (length > 1 and seed % 7 == 0)
  text[i] = ends and 32 or byte("aeTns", seed % 4 + (length == 0 and 2 or 1))
  length = ends and 0 or length + 1
end
for _ = 1, 80 do
  local letters = {}
  length = 0
  for i = 1, #text do
    if isalpha(text[i]) then
      length = length + 1
      letters[length] = tolower(text[i])
    else
      local word = char(unpack(letters, 1, length))
      length = 0
      local slot = slot_of(word)
      if counts[slot] == 0 then words[slot], kinds = word, kinds + 1 end
      counts[slot] = counts[slot] + 1
      if counts[slot] > most then most = counts[slot] end
    end
  end
end
print(kinds .. " " .. most)
