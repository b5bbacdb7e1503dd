// The picture of globals and the heap. A list runs to the right, a tree hangs down, and a pointer
// variable stands above what it points to.

#include <algorithm>
#include <deque>
#include <map>

#include "debugger/diagrams/diagrams.hpp"
#include "debugger/diagrams/object_graph.hpp"
#include "debugger/diagrams/stack_blocks.hpp"

namespace rcma {
namespace {

constexpr float name_height = 14;  // Of a field's name, inside its box.
constexpr float value_height = 25;
constexpr float label_height = 30;  // Of a pointer variable with its arrow.
constexpr float link_gap = 28;      // That an arrow crosses.
constexpr float gap = 12;
constexpr float natural_width = 640;

// An object and all that hangs from it, placed relative to the cluster's corner.
struct Cluster {
    float width = 0;
    float height = 0;
    std::vector<std::pair<int, Point>> members;

    // Lets a label reach up into the gap, so that a tree's levels stay level.
    void lift(float distance) {
        for (auto& member : members) member.second.y -= distance;
        height -= distance;
    }

    void place(const Cluster& other, Point at) {
        for (const auto& [object, point] : other.members)
            members.emplace_back(object, Point{point.x + at.x, point.y + at.y});
        width = std::max(width, at.x + other.width);
        height = std::max(height, at.y + other.height);
    }
};

struct Node {
    Rect area;  // With its name and labels.
    Rect body;
    std::vector<Rect> fields;
    std::map<std::size_t, std::string> labels;  // The pointer variables at each field.
    bool is_claimed = false;
    bool is_pointed_to = false;
};

class MemoryLayout {
public:
    MemoryLayout(ObjectGraph graph, float width)
        : graph_(std::move(graph)), width_(width), nodes_(graph_.objects.size()) {}

    Diagram lay_out() {
        std::string loose;
        for (const PointerVariable& pointer : graph_.pointers) {
            std::string& text = pointer.target.object < 0
                                    ? loose
                                    : nodes_[pointer.target.object].labels[field_at(pointer.target)];
            text += (text.empty() ? "" : ", ") + pointer.name +
                    (pointer.target.object < 0 ? " = " + pointer.text : "");
        }
        for (int object = 0; object < count(); ++object) measure(object);
        std::vector<Cluster> clusters;
        for (const int root : claim_all()) clusters.push_back(cluster_of(root));
        const Cluster all = flow(clusters, 2 * gap, gap);
        for (const auto& [object, point] : all.members) move(nodes_[object], point);
        picture_.width = all.width + 2;
        picture_.height = all.height + (has_arrows_ ? gap : 2);
        for (int object = 0; object < count(); ++object) draw(object);
        for (int object = 0; object < count(); ++object) draw_arrows(object);
        if (graph_.is_cut) add_line("… and more objects than fit here");
        if (!loose.empty()) add_line(loose);
        return std::move(picture_);
    }

private:
    int count() const { return static_cast<int>(nodes_.size()); }

    // A pointer to a struct goes to its first box, whichever member is shown there.
    std::size_t field_at(Target target) const {
        const MemoryObject& object = graph_.objects[target.object];
        std::size_t found = 0;
        for (std::size_t field = 0; field < object.fields.size() && target.address != object.address;
             ++field) {
            const Place& place = object.fields[field].value.place;
            if (place.count > 0 && place.number <= target.address &&
                place.number >= object.fields[found].value.place.number)
                found = field;
        }
        return found;
    }

    static float field_width(const Field& field) {
        const float value = field.target.object >= 0 ? 0 : std::min(text_width(field.value.text), 200.0F);
        return std::max({value, std::min(text_width(field.name, Lettering::small), 130.0F), 20.0F}) + 10;
    }

    void measure(int number) {
        const MemoryObject& object = graph_.objects[number];
        Node& node = nodes_[number];
        const bool is_gone = object.kind == MemoryObject::Kind::gone;
        const float left = object.name.empty() || is_gone ? 1 : std::min(text_width(object.name), 150.0F) + 8;
        const bool has_names = std::any_of(object.fields.begin(), object.fields.end(),
                                           [](const Field& field) { return !field.name.empty(); });
        const float height = value_height + (has_names ? name_height : 0);
        const std::size_t columns =
            std::max<std::size_t>(object.is_array ? object.columns : object.fields.size(), 1);
        std::vector<float> widths(columns);
        for (std::size_t field = 0; field < object.fields.size(); ++field) {
            widths[field % columns] = std::max(widths[field % columns], field_width(object.fields[field]));
            if (object.fields[field].target.object >= 0)
                nodes_[object.fields[field].target.object].is_pointed_to = true;
        }

        const float top = node.labels.empty() ? 1 : label_height;
        const auto has_label_from = [&](std::size_t field) {
            const auto next = node.labels.lower_bound(field);
            return next != node.labels.end() && (object.columns == 0 || next->first < field + columns);
        };
        Point at{left, top};
        node.body = {left, top, is_gone || object.fields.empty() ? 60.0F : 0, height};
        for (std::size_t field = 0; field < object.fields.size(); ++field) {
            const float width = widths[field % columns];
            const bool starts_row = object.columns > 0 && field % columns == 0;
            if (field > 0 && (starts_row || at.x + width > width_))
                at = {left, at.y + height + (has_label_from(field) ? label_height : 0)};
            node.fields.push_back({at.x, at.y, width, height});
            at.x += width;
            node.body = {left, top, std::max(node.body.width, at.x - left), at.y + height - top};
        }
        node.area = {0, 0, node.body.right(), node.body.bottom()};
        for (const auto& [field, text] : node.labels)
            node.area.width =
                std::max(node.area.width,
                         std::min(box_of(node, field).x + text_width(text, Lettering::small), width_));
    }

    static const Rect& box_of(const Node& node, std::size_t field) {
        return field < node.fields.size() ? node.fields[field] : node.body;
    }

    // Gives each object the parent that it hangs from, and returns those that have none.
    std::vector<int> claim_all() {
        std::vector<int> roots;
        for (const bool takes_any : {false, true}) {
            for (int root = 0; root < count(); ++root) {
                if (nodes_[root].is_claimed || (nodes_[root].is_pointed_to && !takes_any)) continue;
                roots.push_back(root);
                nodes_[root].is_claimed = true;
                for (std::deque<int> open{root}; !open.empty(); open.pop_front())
                    claim_children(open.front(), open);
            }
        }
        std::sort(roots.begin(), roots.end());
        return roots;
    }

    void claim_children(int parent, std::deque<int>& open) {
        for (const Field& field : graph_.objects[parent].fields) {
            has_arrows_ = has_arrows_ || field.target.object >= 0;
            if (field.target.object < 0 || field.link == Field::Link::back ||
                nodes_[field.target.object].is_claimed)
                continue;
            nodes_[field.target.object].is_claimed = true;
            children_[&field] = field.target.object;
            open.push_back(field.target.object);
        }
    }

    // Side by side, and on a new row where the width runs out.
    Cluster flow(const std::vector<Cluster>& parts, float across, float down) const {
        Cluster all;
        Point at;
        for (const Cluster& part : parts) {
            if (at.x > 0 && at.x + part.width > width_) at = {0, all.height + down};
            all.place(part, at);
            at.x += part.width + across;
        }
        return all;
    }

    // The nodes of a list line up, whether or not a variable points at them.
    Cluster cluster_of(int first) {
        std::vector<int> chain{first};
        for (std::size_t at = 0; at < chain.size(); ++at) {
            for (const Field& field : graph_.objects[chain[at]].fields) {
                if (field.link == Field::Link::next && children_.contains(&field))
                    chain.push_back(children_[&field]);
            }
        }
        float top = 0;
        for (const int object : chain) top = std::max(top, nodes_[object].body.y);
        std::vector<Cluster> parts(chain.size());
        for (std::size_t at = 0; at < chain.size(); ++at)
            parts[at].place(with_children(chain[at]), {0, top - nodes_[chain[at]].body.y});
        return flow(parts, link_gap, link_gap);
    }

    Cluster with_children(int object) {
        const Node& node = nodes_[object];
        std::vector<Cluster> below;
        bool is_tree = false;
        bool has_child = false;
        for (const Field& field : graph_.objects[object].fields) {
            const bool is_branch = field.link == Field::Link::left || field.link == Field::Link::right;
            is_tree = is_tree || is_branch;
            if (field.link != Field::Link::next && children_.contains(&field)) {
                below.push_back(cluster_of(children_[&field]));
                if (is_branch) below.back().lift(nodes_[children_[&field]].body.y);
                has_child = true;
            } else if (is_branch) {
                below.push_back({node.area.width * 0.75F, 0});
            }
        }
        Cluster self{node.area.width, node.area.height, {{object, {}}}};
        if (!has_child) return self;
        Cluster row;
        if (is_tree) {
            for (const Cluster& child : below) row.place(child, {row.width > 0 ? row.width + gap : 0, 0});
        } else {
            row = flow(below, gap, link_gap);
        }
        Cluster all;
        const float indent = is_tree ? (row.width - self.width) / 2 : 0;
        all.place(self, {std::max(indent, 0.0F), 0});
        all.place(row, {std::max(-indent, 0.0F), self.height + (is_tree ? label_height + 2 : link_gap)});
        return all;
    }

    static void move(Node& node, Point by) {
        const auto shift = [&](Rect& rect) {
            rect = {rect.x + by.x, rect.y + by.y, rect.width, rect.height};
        };
        shift(node.area);
        shift(node.body);
        std::for_each(node.fields.begin(), node.fields.end(), shift);
    }

    static Point value_centre(const Rect& box) { return {box.centre().x, box.bottom() - value_height / 2}; }

    void draw(int number) {
        const MemoryObject& object = graph_.objects[number];
        const Node& node = nodes_[number];
        const Ink edge = object.kind == MemoryObject::Kind::local  ? hue_ink(object.depth)
                         : object.kind == MemoryObject::Kind::heap ? Ink::text
                                                                   : Ink::faint;
        if (object.kind == MemoryObject::Kind::gone) {
            picture_.add(Box{node.body, Ink::errorFill, Ink::error, Stroke::dashed});
            picture_.add(Text{node.body.centre(), object.name, Ink::error, Lettering::plain, Align::centre});
        } else if (!object.name.empty()) {
            picture_.add(Text{{node.area.x, value_centre(box_of(node, 0)).y},
                              fitted(object.name, 150),
                              edge == Ink::faint ? Ink::text : edge,
                              Lettering::bold});
        }
        for (std::size_t field = 0; field < object.fields.size(); ++field)
            draw_field(object, object.fields[field], node.fields[field], edge);
        for (auto label = node.labels.begin(); label != node.labels.end(); ++label) {
            const Rect& box = box_of(node, label->first);
            const auto next = std::next(label);
            const bool has_neighbour = next != node.labels.end() && box_of(node, next->first).y == box.y;
            const float room = (has_neighbour ? box_of(node, next->first).x - 2 : node.area.right()) - box.x;
            picture_.add(Text{{box.x, box.y - label_height + 8},
                              fitted(label->second, room, Lettering::small),
                              Ink::accent,
                              Lettering::small});
            picture_.add(Line{{{box.x + 6, box.y - 14}, {box.x + 6, box.y}}, Ink::accent, true});
        }
    }

    void draw_field(const MemoryObject& object, const Field& field, const Rect& box, Ink edge) {
        Box frame = value_frame(box, field.value, edge);
        frame.radius = 0;
        if (frame.fill == Ink::paper && object.kind == MemoryObject::Kind::local)
            frame.fill = fill_ink(object.depth);
        picture_.add(frame);
        const Point centre = value_centre(box);
        if (!field.name.empty())
            picture_.add(Text{{centre.x, box.y + 10},
                              fitted(field.name, box.width - 4, Lettering::small),
                              Ink::faint,
                              Lettering::small,
                              Align::centre});
        if (field.target.object >= 0) {
            picture_.add(Box{{centre.x - 3, centre.y - 3, 6, 6}, Ink::text, Ink::none, Stroke::thin, 3});
        } else if (field.value.text == "NULL") {
            picture_.add(Text{centre, "NULL", Ink::faint, Lettering::small, Align::centre});
        } else {
            picture_.add(Text{centre, fitted(field.value.text, box.width - 4),
                              field.value.is_unset ? Ink::faint : Ink::text, Lettering::plain,
                              Align::centre});
        }
        if (field.value.place.count == 0) return;
        if (field.value.was_written) picture_.focus = box;
        const std::string name = object.name.empty() || field.name.empty() ? object.name + field.name
                                                                           : object.name + ", " + field.name;
        picture_.add_hotspot(box,
                             "S[" + std::to_string(field.value.place.number) + "] = " + field.value.text +
                                 (name.empty() ? "" : ": " + name),
                             {.place = field.value.place});
    }

    void draw_arrows(int number) {
        const std::vector<Field>& fields = graph_.objects[number].fields;
        for (std::size_t field = 0; field < fields.size(); ++field) {
            if (fields[field].target.object < 0) continue;
            const Node& node = nodes_[number];
            const Node& other = nodes_[fields[field].target.object];
            const std::size_t target_field = field_at(fields[field].target);
            const Rect& to = target_field == 0 && !graph_.objects[fields[field].target.object].is_array
                                 ? other.body
                                 : box_of(other, target_field);
            picture_.add(Line{route(node.body, value_centre(node.fields[field]), to, fields[field].link),
                              Ink::text, true});
        }
    }

    static std::vector<Point> route(const Rect& body, Point from, const Rect& to, Field::Link link) {
        const float under = body.bottom() + gap - 2;
        const bool is_level = to.y < from.y && from.y < to.bottom();
        const bool is_adjacent =
            link == Field::Link::next && to.x > body.right() && to.x - body.right() < 8 * link_gap;
        if (is_level && is_adjacent) return {from, {to.x, from.y}};
        if (is_level)
            return {from, {from.x, under + 4}, {to.centre().x, under + 4}, {to.centre().x, to.bottom()}};
        if (to.y < from.y) return {from, {to.centre().x, to.bottom()}};
        const float x = std::min(to.centre().x, to.right() - 6);
        if (link == Field::Link::next)
            return {from, {from.x, under}, {to.right() - 8, under}, {to.right() - 8, to.y}};
        return {from, {x, to.y}};
    }

    void add_line(const std::string& text) {
        const std::string shown = fitted(text, width_, Lettering::small);
        picture_.add(Text{{0, picture_.height + 12}, shown, Ink::accent, Lettering::small});
        picture_.width = std::max(picture_.width, text_width(shown, Lettering::small));
        picture_.height += 22;
    }

    ObjectGraph graph_;
    float width_;
    std::vector<Node> nodes_;  // Beside the objects.
    std::map<const Field*, int> children_;
    bool has_arrows_ = false;
    Diagram picture_;
};

}  // namespace

Diagram memory_picture(const RunView& run, Room room, int selected_depth) {
    ObjectGraph graph = object_graph(run, selected_depth);
    if (graph.objects.empty() && graph.pointers.empty()) return {};
    return MemoryLayout(std::move(graph), room.width > 0 ? room.width - 2 : natural_width).lay_out();
}

MemoryUse memory_use(const Program& program) {
    using Kind = debug::Type::Kind;
    const debug::Info& info = program.debug;
    MemoryUse use = !info.is_compiled() && program.data_size > 0 ? MemoryUse::objects : MemoryUse::none;
    for (const debug::Variable& variable : info.variables) {
        if (variable.is_anonymous || !variable.declaration.known() ||
            (*info.sources)[variable.declaration.file].built_in())
            continue;
        const debug::Type& type = info.types[variable.type];
        const bool points = type.kind == Kind::pointer && info.types[type.element].kind != Kind::function;
        if (points || type.kind == Kind::array || !type.members.empty()) return MemoryUse::objects;
        if (variable.home == debug::Home::global) use = MemoryUse::scalars;
    }
    return use;
}

}  // namespace rcma
