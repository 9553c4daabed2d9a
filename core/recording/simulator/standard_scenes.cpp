#include "core/recording/simulator/simulator.h"

namespace nasion {
namespace {

constexpr double openingSeconds = 600;
constexpr double cycleSeconds = 7200;

std::vector<Scene> openingScenes() {
    using enum Scene::Kind;
    return {{Spikes, {2, 580}},        {EyesOpen, {6, 12}},      {Muscle, {14, 2.5}},
            {FocalSlowing, {22, 20}},  {FocalSeizure, {62, 52}}, {EyesOpen, {150, 20}},
            {EyesOpen, {225, 45}},     {Chewing, {236, 18}},     {Muscle, {262, 4}},
            {FocalSlowing, {280, 30}}, {LightSleep, {340, 133}}, {DeepSleep, {470, 90}},
            {Muscle, {560, 5}},        {EyesOpen, {562, 24}}};
}

std::vector<Scene> cycleScenes() {
    using enum Scene::Kind;
    std::vector<Scene> scenes{{Chewing, {1230, 60}},     {FocalSeizure, {2750, 70}},
                              {Spikes, {4000, 1200}},    {LightSleep, {4200, 1203}},
                              {DeepSleep, {5400, 1003}}, {LightSleep, {6400, 600}},
                              {Muscle, {7000, 8}}};
    for (int onset = 0; onset < 4200; onset += 600) {
        scenes.push_back({EyesOpen, {onset + 20.0, 240}});
        scenes.push_back({Muscle, {onset + 130.0, 6}});
        scenes.push_back({Spikes, {onset + 300.0, 40}});
        if (onset % 1800 == 0)
            scenes.push_back({FocalSlowing, {onset + 480.0, 30}});
    }
    return scenes;
}

} // namespace

std::vector<Scene> standardScenes(double seconds) {
    std::vector<Scene> scenes = openingScenes();
    if (seconds < openingSeconds) {
        const double scale = seconds / openingSeconds;
        for (Scene& scene : scenes)
            scene.span = {scene.span.onsetSeconds * scale, scene.span.durationSeconds * scale};
        // A seizure cannot shrink as the rest does, so it displaces what it then covers.
        const TimeSpan seizure{std::max(62 * scale, std::min(30.0, 0.25 * seconds)),
                               std::max(52 * scale, std::min(40.0, 0.4 * seconds))};
        std::erase_if(scenes, [&](const Scene& scene) {
            return scene.kind == Scene::Kind::FocalSeizure ||
                   (scene.kind != Scene::Kind::Spikes && scene.span.touches(seizure));
        });
        scenes.push_back({Scene::Kind::FocalSeizure, seizure});
    }
    for (int cycle = 0; openingSeconds + cycle * cycleSeconds < seconds; ++cycle) {
        for (Scene scene : cycleScenes()) {
            scene.span.onsetSeconds += openingSeconds + cycle * cycleSeconds;
            if (scene.span.onsetSeconds + 10 < seconds)
                scenes.push_back(scene);
        }
    }
    return scenes;
}

} // namespace nasion
