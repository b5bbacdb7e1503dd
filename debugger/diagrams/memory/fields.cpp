#include "debugger/diagrams/memory/fields.hpp"

#include <fmt/core.h>

#include "debugger/diagrams/folding.hpp"
#include "debugger/explain/pointer_names.hpp"
#include "debugger/inspect/values.hpp"

namespace rcma {
namespace {

using TypeKind = debug::Type::Kind;

// An array has at most so many boxes, the folds included.
constexpr Cell row_slots = 16;
constexpr Cell short_string_slots = 9;
constexpr Cell table_slots = 14;
constexpr Cell inner_slots = 16;
constexpr Cell opened_slots = 256;

constexpr Cell max_grid_width = 12;
constexpr std::size_t max_leaves = 64;
constexpr std::size_t max_fields_side_by_side = 6;
constexpr Cell max_pointers_searched = 2048;
constexpr Cell max_inline_string = 40;

// Arrays of the other character types more often hold small numbers than text.
bool is_plain_char(const debug::Info& info, debug::Index type) {
    return type != debug::none && info.types[type].kind == TypeKind::character &&
           info.types[type].name.find("signed") == std::string::npos;
}

bool is_string_pointer(const debug::Info& info, debug::Index type) {
    return is_data_pointer(info, type) && is_plain_char(info, info.types[type].element);
}

bool has_pointers_in_array(const debug::Info& info, debug::Index type, bool is_in_array) {
    const debug::Type& outer = info.types[type];
    if (outer.kind == TypeKind::array) return has_pointers_in_array(info, outer.element, true);
    if (is_data_pointer(info, type)) return is_in_array && !is_string_pointer(info, type);
    return std::any_of(outer.members.begin(), outer.members.end(), [&](const debug::Member& member) {
        return has_pointers_in_array(info, member.type, is_in_array);
    });
}

Field fold_field(Cell array, const char* text = "…") {
    return {.value = {.place = {.count = 0}, .text = text}, .column = -1, .fold = array};
}

// The path ".next" gives the name "next", and "[3]" gives "3".
std::string name_from(std::string_view path) {
    if (path.starts_with('.')) return std::string(path.substr(1));
    if (path.starts_with('[') && path.find(']') + 1 == path.size())
        return std::string(path.substr(1, path.size() - 2));
    return std::string(path);
}

// In a row of narrow boxes a character does without its quotes. Any other value is written as C escapes it.
void make_narrow(Field& field) {
    std::string& text = field.value.text;
    field.is_character = true;
    if (text.size() > 2 && text.starts_with('\'')) {
        text = text.substr(1, text.size() - 2);
    } else if (text.size() == 1 && text[0] >= '0' && text[0] <= '7') {
        text = "\\" + text;
    }
}

// Calls `show` for each of the numbers, and `fold` where some are left out.
template <typename Show, typename Fold>
void with_folds(const std::vector<Cell>& shown, Show show, Fold fold) {
    Cell next = 0;
    for (const Cell number : shown) {
        if (number > next) fold();
        next = number + 1;
        show(number);
    }
}

}  // namespace

bool is_table_of_pointers(const debug::Info& info, debug::Index type) {
    return has_pointers_in_array(info, type, false);
}

FieldMaker::FieldMaker(const RunView& run, const MemoryOptions& options, ElementsInUse in_use, Follow follow)
    : run_(run),
      info_(run.machine.program.debug),
      options_(options),
      in_use_(std::move(in_use)),
      follow_(std::move(follow)) {}

FieldMaker::Part FieldMaker::Elements::operator[](Cell number) const {
    Part element = first;
    element.cells.first += number * first.cells.count;
    element.path += fmt::format("[{}]", number);
    return element;
}

std::optional<FieldMaker::Elements> FieldMaker::elements_of(const Part& part) const {
    if (part.type == debug::none || info_.types[part.type].kind != TypeKind::array) return std::nullopt;
    const debug::Index element = info_.types[part.type].element;
    const Cell stride = row_size(info_.types[element].size, part.rows);
    return Elements{{part.rows.empty() ? element : part.type,
                     {part.cells.first, stride},
                     part.path,
                     part.rows.subspan(part.rows.empty() ? 0 : 1)},
                    part.cells.count / stride};
}

bool FieldMaker::is_text(const Elements& elements) const {
    return is_plain_char(info_, elements.first.type);
}

bool FieldMaker::is_opened(const Elements& elements, Cell slots) const {
    return elements.count > slots && options_.opened.contains(elements.first.cells.first);
}

// All rows of a table must show the same columns, so there only the indices count.
std::vector<Cell> FieldMaker::shown_elements(const Elements& elements, Cell slots, bool is_in_table) const {
    if (elements.count <= slots) return shown_of(elements.count, slots);
    const Cell stride = elements.first.cells.count;
    const Extent all{elements.first.cells.first, elements.count * stride};
    std::vector<Cell> wanted;
    if (!is_in_table) {
        if (const std::optional<Cell> touched = touched_offset(run_, all.first, all.count))
            wanted.push_back(*touched / stride);
        for (const Cell address : in_use_.addresses) {
            if (all.contains(address)) wanted.push_back((address - all.first) / stride);
        }
    }
    const std::size_t first_index = wanted.size();
    wanted.insert(wanted.end(), in_use_.indices.begin(), in_use_.indices.end());
    if (!is_in_table && is_data_pointer(info_, elements.first.type)) {
        // A pointer that leads somewhere counts for more than a guess at an index, and gets extra room.
        std::vector<Cell> leading;
        for (Cell number = 0; number < std::min(elements.count, max_pointers_searched); ++number) {
            const Place place{.number = all.first + number};
            if (place.read(run_.machine) != 0 && !run_.shadow_of(place).is_unusable())
                leading.push_back(number);
        }
        wanted.insert(wanted.begin() + static_cast<std::ptrdiff_t>(first_index), leading.begin(),
                      leading.end());
        slots = std::clamp<Cell>(2 * std::ssize(leading) + 3, slots / 2, 2 * slots);
    }
    return shown_of(elements.count, !is_in_table && is_opened(elements, slots) ? opened_slots : slots,
                    wanted);
}

Field FieldMaker::scalar_field(Place place, debug::Index type, const std::string& path) const {
    Field field{
        .name = name_from(path), .path = path, .value = shown_value(run_, place, type, Level::source)};
    field.is_pointer = is_data_pointer(info_, type) ||
                       (type == debug::none && pointer_in(run_, place, type).content == Content::pointer);
    return field;
}

// A textbook writes a key into its entry. So does the picture, if the key is a literal or a block of its own.
bool FieldMaker::show_string_behind(Field& field) const {
    const Place place = field.value.place;
    if (!is_string_pointer(info_, field.value.type) || run_.notation.shows_addresses) return false;
    const Shadow pointer = pointer_in(run_, place, field.value.type);
    const Cell address = place.read(run_.machine);
    const bool is_literal = pointer.content == Content::pointer && pointer.owner == Owner::literal;
    const bool is_whole_block = pointer.content == Content::pointer && pointer.owner == Owner::heap &&
                                run_.is_alive(pointer) && address == pointer.start;
    if (!is_literal && !is_whole_block) return false;
    const Extent reach{pointer.begin, pointer.size};
    Cell end = address;
    const auto is_set = [&] { return reach.contains(end) && !run_.shadow_of({.number = end}).is_unusable(); };
    while (is_set() && run_.machine.store[end] != 0 && end - address < max_inline_string) ++end;
    if (!is_set()) return false;

    const Place characters{.number = address,
                           .count = std::min(end + 2, reach.first + reach.count) - address};
    field.value.text = characters_text(run_.machine, characters);
    if (is_whole_block) {
        field.value.text = fmt::format("{} {}", block_name(pointer), field.value.text);
        shown_as_text_.insert(address);
    }
    field.is_pointer = false;
    return true;
}

Field FieldMaker::part_field(const Part& part, const MemoryObject& object) const {
    Field field = scalar_field({.number = part.cells.first}, part.type, part.path);
    if (!field.is_pointer || show_string_behind(field)) return field;
    field.target = follow_(field.value.place, part.type);
    const bool is_member = !object.is_array && object.type != debug::none && part.type != debug::none;
    const auto unqualified = [&](debug::Index type) {
        const std::string& name = info_.types[type].name;
        return name.starts_with("const ") ? name.substr(6) : name;
    };
    if (is_member && unqualified(info_.types[part.type].element) == unqualified(object.type))
        field.link = part.cells.first - object.cells.first;
    return field;
}

Field FieldMaker::text_field(const Part& part) const {
    Field field = scalar_field({.number = part.cells.first}, debug::none, part.path);
    // The string ends early where its cells are not set, since those hold only what was there before.
    Cell length = 0;
    while (length < std::min(part.cells.count, max_inline_string + 1) &&
           !run_.shadow_of({.number = part.cells.first + length}).is_unusable())
        ++length;
    if (length > 0)
        field.value.text = characters_text(run_.machine, {.number = part.cells.first, .count = length});
    field.value.place.count = part.cells.count;
    field.value.type = part.type;
    field.value.was_written = run_.has_just_written(field.value.place);
    field.is_pointer = false;
    return field;
}

// Adds a field for each scalar and each string in the part.
void FieldMaker::add_leaves(std::vector<Field>& fields, const Part& part, const MemoryObject& object) const {
    if (part.cells.count == 0 || fields.size() > max_leaves) return;
    if (fields.size() == max_leaves) {
        fields.push_back(fold_field(0));
        return fields.back().fold.reset();
    }
    if (const std::optional<Elements> elements = elements_of(part)) {
        const bool is_in_grid = object.is_grid && is_text(*elements);
        if (is_text(*elements) && !is_in_grid) return fields.push_back(text_field(part));
        const auto add_fold = [&](const char* text) {
            fields.push_back(fold_field(part.cells.first, text));
            if (object.is_array) fields.back().fold.reset();
        };
        with_folds(
            shown_elements(*elements, inner_slots, object.is_array),
            [&](Cell number) {
                add_leaves(fields, (*elements)[number], object);
                if (is_in_grid) make_narrow(fields.back());
            },
            [&] { add_fold("…"); });
        if (!object.is_array && is_opened(*elements, inner_slots)) add_fold("«");
        return;
    }
    if (part.type == debug::none || !is_aggregate(info_.types[part.type]))
        return fields.push_back(part_field(part, object));
    for (const debug::Member& member : info_.types[part.type].members) {
        // A flexible array member takes the rest of its block, and a block may be too small for its type.
        const Cell rest = std::max<Cell>(part.cells.count - member.offset, 0);
        const Cell size = info_.types[member.type].size;
        const std::size_t first_new = fields.size();
        add_leaves(fields,
                   {member.type,
                    {part.cells.first + member.offset, size > 0 ? std::min(size, rest) : rest},
                    member.name.empty() ? part.path : part.path + "." + member.name},
                   object);
        const bool shares_cells = info_.types[part.type].kind == TypeKind::union_type &&
                                  &member != info_.types[part.type].members.data();
        if (shares_cells && first_new < fields.size()) fields[first_new].is_alternative = true;
    }
}

void FieldMaker::fill_struct(MemoryObject& object, const Part& whole) const {
    add_leaves(object.fields, whole, object);
    const auto is_array_of_links = [](const Field& field) { return field.link && field.path.ends_with(']'); };
    const bool is_tree_node = std::any_of(object.fields.begin(), object.fields.end(), is_array_of_links);
    const bool is_column = !is_tree_node && (object.fields.size() > max_fields_side_by_side ||
                                             is_table_of_pointers(info_, whole.type));
    object.form = is_column ? MemoryObject::Form::table : MemoryObject::Form::row;
    for (Field& field : object.fields) {
        if (field.is_alternative) field.name.insert(0, "or ");
        if (is_column) object.row_names.push_back(field.name);
        if (is_array_of_links(field) && !is_column) field.name.erase(0, field.name.rfind('['));
        if (!field.is_fold()) field.column = field.value.place.number - whole.cells.first;
        if (is_column) field.column = 0;
    }
}

void FieldMaker::fill_row(MemoryObject& object, const Elements& elements, Cell slots,
                          const std::vector<Cell>& shown) const {
    const Cell address = elements.first.cells.first;
    object.form = MemoryObject::Form::row;
    with_folds(
        shown, [&](Cell number) { object.fields.push_back(part_field(elements[number], object)); },
        [&] { object.fields.push_back(fold_field(address)); });
    if (is_opened(elements, slots)) object.fields.push_back(fold_field(address, "«"));
    for (Field& field : object.fields) field.column = 0;
}

// A short string shows each character with its index. A long one is one box, until it is opened.
void FieldMaker::fill_characters(MemoryObject& object, const Part& whole, const Elements& elements) const {
    std::vector<Cell> wanted;
    bool follows_character = true;
    for (Cell number = 0; number < std::min(elements.count, opened_slots); ++number) {
        const Place place{.number = whole.cells.first + number};
        if (run_.shadow_of(place).is_unusable()) continue;
        // What stands behind the end of the string counts too, as it does after strtok.
        const bool is_character = place.read(run_.machine) != 0;
        if (is_character || std::exchange(follows_character, false)) wanted.push_back(number);
        if (is_character) follows_character = true;
    }
    const bool is_open = is_opened(elements, row_slots);
    if (elements.count > row_slots && std::ssize(wanted) > row_slots - 2 && !is_open) {
        object.fields.push_back(text_field(whole));
        object.fields.back().fold = whole.cells.first;
        const auto is_end = [&](Cell number) { return run_.machine.store[whole.cells.first + number] == 0; };
        if (std::any_of(wanted.begin(), wanted.end() - 1, is_end)) object.fields.back().value.text += " …";
        return;
    }
    // Most of a buffer is unused, so it gets only as many boxes as its string needs, in steps.
    const Cell slots = elements.count > row_slots && std::ssize(wanted) <= short_string_slots - 2
                           ? short_string_slots
                           : row_slots;
    for (const Cell address : in_use_.addresses) {
        if (whole.cells.contains(address)) wanted.push_back(address - whole.cells.first);
    }
    wanted.insert(wanted.end(), in_use_.indices.begin(), in_use_.indices.end());
    fill_row(object, elements, row_slots, shown_of(elements.count, is_open ? opened_slots : slots, wanted));
    object.form = MemoryObject::Form::characters;
    for (Field& field : object.fields) make_narrow(field);
}

void FieldMaker::fill_table(MemoryObject& object, const Elements& elements) const {
    const Cell address = elements.first.cells.first;
    object.form = MemoryObject::Form::table;
    // Short rows of characters are as often a board as words, and a grid shows either.
    if (const std::optional<Elements> row = elements_of(elements.first); row && is_text(*row)) {
        object.is_grid = row->count <= max_grid_width;
        for (Cell number = 0; number < std::min(elements.count, opened_slots); ++number)
            object.is_grid = object.is_grid || is_board_row(run_, {.number = elements[number].cells.first,
                                                                   .count = row->count});
    }
    const auto add_fold = [&](const char* text) {
        object.row_names.emplace_back();
        object.fields.insert(object.fields.end(), object.column_count(), fold_field(address, text));
    };
    const auto add_row = [&](Cell number) {
        const Part element = elements[number];
        std::vector<Field> row;
        add_leaves(row, element, object);
        for (const Field& field : row) {
            if (number == 0 && !field.path.empty() && field.path != element.path)
                object.column_names.push_back(
                    (field.is_alternative ? "or " : "") +
                    name_from(std::string_view(field.path).substr(element.path.size())));
            if (number == 0 && field.is_fold()) object.column_names.emplace_back();
        }
        row.resize(object.column_count(), fold_field(address));
        object.row_names.push_back(std::to_string(number));
        object.fields.insert(object.fields.end(), row.begin(), row.end());
    };
    with_folds(shown_elements(elements, table_slots, false), add_row, [&] { add_fold("…"); });
    if (is_opened(elements, table_slots)) add_fold("«");
    for (std::size_t number = 0; number < object.fields.size(); ++number)
        object.fields[number].column = static_cast<Cell>(number % object.column_count());
}

// A block behind a `void *` has no type. If it is letters with a zero at its end, it is most likely a string.
bool FieldMaker::holds_only_text(Place block) const {
    for (Cell offset = 0; offset < std::min(block.count, max_inline_string); ++offset) {
        const Place place{.number = block.number + offset};
        const Cell value = place.read(run_.machine);
        const bool fits = offset + 1 == block.count ? value == 0 : value >= ' ' && value <= '~';
        if (!fits || run_.shadow_of(place).is_unusable()) return false;
    }
    return block.count > 2;
}

void FieldMaker::fill(MemoryObject& object, const ObjectContent& content) const {
    const Place& place = content.place;
    const Part whole{object.type, {place.number, place.count}, "", content.rows};
    if (place.count == 0) return;
    // A block that is larger than its type is an array of that type, and so are several cells without one.
    const bool is_typed = object.type != debug::none;
    const bool repeats =
        is_typed ? object.kind == MemoryObject::Kind::block && repeats_type(info_, object.type, place.count)
                 : place.count > 1;
    std::optional<Elements> elements = elements_of(whole);
    if (repeats) {
        const Cell stride = is_typed ? info_.types[object.type].size : 1;
        elements = Elements{{object.type, {place.number, stride}}, place.count / stride};
    }
    object.is_array = elements.has_value();
    if (!elements && is_typed && is_aggregate(info_.types[object.type])) return fill_struct(object, whole);
    if (!elements) {
        Field field = scalar_field(place, object.type, "");
        if (field.is_pointer) field.target = follow_(place, object.type);
        return object.fields.push_back(std::move(field));
    }
    const debug::Index element = elements->first.type;
    if (!is_typed && object.kind == MemoryObject::Kind::block && holds_only_text(place))
        return object.fields.push_back(text_field(whole));
    if (is_text(*elements)) return fill_characters(object, whole, *elements);
    if (element != debug::none && (is_aggregate(info_.types[element]) || is_data_pointer(info_, element)))
        return fill_table(object, *elements);
    fill_row(object, *elements, row_slots, shown_elements(*elements, row_slots, false));
}

}  // namespace rcma
