"""Trains the small network in exgen/scanning/boxes/numerals.onnx, in about half an hour on one core.

In a checkout with the extra `dev`, install torch and onnx, and run `python -m training.train`.
"""

import numpy as np
import torch
from torch import nn

from exgen.scanning.boxes.numerals_network import HEIGHT, MODEL, SYMBOLS
from training.lines import example

STEPS = 11000
BATCH = 32
# The network halves a line's width twice.
PIXELS_A_STEP = 4
# So many batches are drawn together and sorted by width, so that little of each is padding.
SORTED_TOGETHER = 10


def layer(inputs, outputs, size=(3, 3), padding=(1, 1)):
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, size, padding=padding, bias=False), nn.BatchNorm2d(outputs), nn.ReLU()
    )


class Network(nn.Module):
    def __init__(self):
        super().__init__()
        self.layers = nn.Sequential(
            layer(1, 16),
            nn.MaxPool2d(2),
            layer(16, 32),
            nn.MaxPool2d(2),
            layer(32, 64),
            layer(64, 64),
            nn.MaxPool2d((2, 1)),
            layer(64, 128, (HEIGHT // 8, 3), (0, 1)),
            nn.Dropout(0.1),
            layer(128, 128, (1, 5), (0, 2)),
            nn.Conv2d(128, len(SYMBOLS) + 1, 1),
            nn.Flatten(2),
        )

    def forward(self, line):
        """The logarithm of each symbol's probability at each step, and of the odds that any step is crossed out."""
        scores = self.layers(line)
        return scores[:, :-1].log_softmax(1), scores[:, -1].amax(1)


def batches(dice):
    while True:
        examples = sorted((example(dice) for _ in range(BATCH * SORTED_TOGETHER)), key=lambda each: each[0].shape[1])
        for first in dice.permutation(SORTED_TOGETHER) * BATCH:
            yield examples[first : first + BATCH]


def loss_of(model, batch):
    width = 16 * (max(line.shape[1] for line, _ in batch) // 16 + 1)
    lines = np.stack([np.pad(line, ((0, 0), (0, width - line.shape[1]))) for line, _ in batch])
    images = torch.tensor(lines[:, None], dtype=torch.float32).contiguous(memory_format=torch.channels_last)
    steps, struck = model(images)
    wanted = torch.tensor([SYMBOLS.index(symbol) for _, text in batch for symbol in text])
    lengths = torch.tensor([len(text) for _, text in batch])
    counts = torch.full((BATCH,), width // PIXELS_A_STEP)
    spelling = nn.functional.ctc_loss(steps.permute(2, 0, 1), wanted, counts, lengths, reduction="none")
    is_struck = lengths == 0
    return spelling[~is_struck].mean() + 2 * nn.functional.binary_cross_entropy_with_logits(struck, is_struck.float())


def main():
    torch.manual_seed(1)
    torch.set_num_threads(1)
    model = Network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 4e-3, total_steps=STEPS, pct_start=0.15)
    losses = []
    for step, batch in zip(range(1, STEPS + 1), batches(np.random.default_rng(1)), strict=False):
        loss = loss_of(model, batch)
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(model.parameters(), 5)
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
        if step % 250 == 0:
            print(f"step {step}: loss {np.mean(losses[-250:]):.4f}", flush=True)
    widths = {"line": {3: "width"}, "steps": {2: "count"}}
    names = {"input_names": ["line"], "output_names": ["steps", "struck"]}
    torch.onnx.export(model.eval(), torch.zeros(1, 1, HEIGHT, 64), MODEL, **names, dynamic_axes=widths, dynamo=False)


if __name__ == "__main__":
    main()
