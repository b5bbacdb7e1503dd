// With a source file and an engine, measures the history. Without, measures the window's frames.

#include <fmt/core.h>
#include <sys/resource.h>

#include <chrono>
#include <filesystem>
#include <random>

#include "gui/program/program_document.hpp"
#include "gui/shell/app.hpp"

namespace {

using namespace rcma;

constexpr StepCount run_length = 1'000'000'000;

template <typename Work>
double milliseconds(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

// The program is run over and over, by the window's own scheduler, so the timeline scouts as it does there.
int measure_history(const std::string& path, Engine engine) {
    auto source = load_source(path, std::nullopt);
    if (!source) return 1;
    source->text =
        "#define main once\n" + source->text + "#undef main\nint main(void) { for (;;) once(); }\n";
    DebugRun run(translate(*source), {}, {.engine = trace_options(engine)});
    gui::RunScheduler scheduler;
    const double whole_run = milliseconds([&] {
        run.move(Stride::run);
        while (run.machine().steps < run_length && run.is_busy()) scheduler.work(run, std::nullopt, 0);
    });
    if (!run.is_busy()) return 1;
    const auto arrive = [&](auto command) {
        return milliseconds([&] {
            command();
            while (run.work(gui::RunScheduler::slice)) {
            }
        });
    };
    // The first step back follows a run that did not know where it would stop.
    double back = arrive([&] { run.move(Stride::into, Direction::backward); });
    std::mt19937_64 random(1);
    double seek = 0;
    for (int round = 0; round < 200; ++round) {
        seek = std::max(seek, arrive([&] { run.seek(random() % run_length); }));
        back =
            std::max(back, arrive([&] {
                         run.move(round % 2 == 0 ? Stride::instruction : Stride::into, Direction::backward);
                     }));
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("| {} | {:.1f} | {:.0f} | {:.1f} | {} |\n", std::filesystem::path(path).stem().string(),
               whole_run / 1000, seek, back, usage.ru_maxrss * 1024 / 1'000'000);
    return 0;
}

struct NoPlatform : gui::Platform {
    Storage& storage() override { return nowhere; }
    std::string window_id() override { return "bench"; }
    void set_title(const std::string& /*title*/) override {}
    void set_clipboard(const std::string& /*text*/) override {}
    bool has_paths() const override { return true; }

    FolderStorage nowhere{""};
};

// Each of these links the new node n in.
constexpr std::pair<const char*, const char*> insertions[] = {
    {"a list", "n->left = root; root = n;"},
    {"a tree",
     "struct node **at = &root; while (*at) at = n->key < (*at)->key ? &(*at)->left : &(*at)->right; *at = "
     "n;"},
    {"a hash table", "n->left = table[n->key % 1000]; table[n->key % 1000] = n;"}};

// From line 5 on, the heap has 10,000 blocks, and goes on growing.
std::string heap_program(const char* insertion) {
    return fmt::format(R"(struct node {{ int key; struct node *left, *right; }} *root, *table[1000];
        void insert() {{ struct node *n = calloc(1, sizeof *n); n->key = rand() % 100000; {} }}
        int main() {{
        for (int count = 0; count < 10000; count++) insert();
        for (;;) insert(); }})",
                       insertion);
}

// Everything up to ImGui's draw data, which is all but the graphics card's share.
void measure_frames(const std::string& name, const std::string& text, int line,
                    const char* view = "machine") {
    NoPlatform platform;
    gui::App app(platform, {gui::program_kind()});
    app.shell().files().open_together({{"bench.mc", text}});
    app.shell().document().show_view(view);
    DebugRun& run = *static_cast<gui::ProgramDocument&>(app.shell().document()).program().run();
    run.run_to(run.breakpoints().addresses_of({line}));
    run.finish();
    double now = 0;
    while (app.tick({1920, 1080}, now += 0.02) == 0) app.build_frame();
    std::vector<double> times;
    for (int frame = 0; frame < 200; ++frame) {
        app.push({.kind = gui::Event::Kind::key, .key = {frame % 20 < 10 ? "ArrowRight" : "ArrowLeft"}});
        app.tick({1920, 1080}, now += 0.02);
        times.push_back(milliseconds([&] { app.build_frame(); }));
    }
    std::sort(times.begin(), times.end());
    fmt::print("| {} | {:.1f} | {:.1f} |\n", name, times[times.size() / 2], times.back());
}

}  // namespace

int main(int argc, char** argv) {
    if (argc > 2)
        return measure_history(argv[1], std::string_view(argv[2]) == "fast" ? Engine::fast : Engine::native);
    const std::string recursion = "int f(int n) {\nif (n > 0) return 1 + f(n - 1);\nreturn 0;\n}\n";
    std::string lines = "int main() {\nint x = 0;\n";
    for (int line = 0; line < 20'000; ++line) lines += fmt::format("if (x < {}) x = x + 2;\n", line);
    measure_frames("3 open calls", recursion + "f(2);", 3);
    measure_frames("100,000 open calls", recursion + "f(100000);", 3);
    measure_frames("20,000 lines", lines + "}", 15'000);
    for (const auto& [shape, insertion] : insertions) {
        for (const char* view : {"program", "machine"})
            measure_frames(fmt::format("10,000 blocks in {}, {} view", shape, view), heap_program(insertion),
                           5, view);
    }
}
