// The program's files, each with the position at which it is read or written.

#include "debugger/inspect/file_rows.hpp"
#include "gui/program/panels/panels.hpp"

namespace rcma::gui {
namespace {

constexpr float file_row_height = 20;

class FilesPanel : public RunPanel {
public:
    FilesPanel(Shell& shell, OpenProgram& program) : RunPanel(shell, program, "Files") {}

private:
    void draw_run(const PanelArea& area) override {
        const Canvas& canvas = shell().canvas();
        const Rect view = whole_rows(area.content, file_row_height);
        const bool has_new_width = std::exchange(listed_width_, view.width) != view.width;
        if (take_wish_to_show_position() || has_new_width) list_rows(view);
        ask_for_height(std::min(static_cast<float>(rows_.size()) * file_row_height, 600.0F));
        scroll_.update(canvas, "rows", view, widest_row_,
                       static_cast<double>(rows_.size()) * file_row_height);

        const Canvas::Clip clip(canvas, view);
        if (rows_.empty())
            canvas.text({view.x, view.y + file_row_height / 2}, "No file has been opened yet.", Ink::faint,
                        Font::sans);
        widest_row_ = 0;
        const int end = scroll_.end_row(file_row_height, view.height, static_cast<int>(rows_.size()));
        for (int number = scroll_.first_row(file_row_height); number < end; ++number) {
            draw_row(rows_[number], {view.x - static_cast<float>(scroll_.x),
                                     view.y + scroll_.row_y(number, file_row_height)});
        }
    }

    // The view follows the last position, which is that of the newest open file.
    void list_rows(Rect view) {
        rows_ = file_rows(run().machine(), std::max(static_cast<int>(view.width / character_width()) - 1, 1));
        const auto marked = std::find_if(rows_.rbegin(), rows_.rend(),
                                         [](const FileRow& row) { return row.position.has_value(); });
        if (marked == rows_.rend()) return;
        const double bottom = static_cast<double>(rows_.rend() - marked) * file_row_height;
        scroll_.reveal(bottom - file_row_height, bottom, view.height);
    }

    void draw_row(const FileRow& row, Point corner) {
        const Canvas& canvas = shell().canvas();
        const Font font = row.is_heading ? Font::heading : Font::mono;
        const float left = corner.x + 2;
        if (row.position) {
            const float x = left + canvas.width(std::string_view(row.text).substr(0, *row.position), font);
            const Rect mark{x - 1, corner.y + 1, character_width() + 2, file_row_height - 2};
            canvas.draw(Box{mark, Ink::marker, Ink::markerEdge});
            canvas.name_control(mark, "position");
        }
        const float right = canvas.text({left, corner.y + file_row_height / 2}, row.text,
                                        row.is_heading ? Ink::accent : Ink::text, font);
        widest_row_ = std::max(widest_row_, right - corner.x);
    }

    Scroll scroll_;
    float listed_width_ = 0;
    float widest_row_ = 0;  // Only the rows in view count.
    std::vector<FileRow> rows_;
};

}  // namespace

std::unique_ptr<ProgramPanel> files_panel(Shell& shell, OpenProgram& program) {
    return std::make_unique<FilesPanel>(shell, program);
}

}  // namespace rcma::gui
