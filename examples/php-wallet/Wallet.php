<?php

declare(strict_types=1);

/**
 * One player's money, as one provider sees it.
 *
 * A bet or win is worth its amount, less its reversals, or nothing once it is void. Each call is
 * recorded, and the balance moves by the change in that worth. So the order of calls does not
 * matter: a bet that arrives after its refund is worth nothing, and costs nothing.
 */
final class Wallet
{
    private const SCALE = 8;
    private const STAKE_LIMIT = '500';

    private function __construct(private string $provider, private int $playerId)
    {
    }

    public static function open(string $provider, array $form): self
    {
        $id = field($form, 'player_id');
        $currency = query('SELECT currency FROM players WHERE id = ?', [$id])->fetchColumn();
        if (!ctype_digit($id) || $currency === false) {
            throw new Refusal('player', 'No such player.');
        }
        if ($currency !== field($form, 'currency')) {
            throw new Refusal('currency', "The account is in $currency.");
        }
        // Only a balance query may come without a session.
        if (isset($form['session_id']) || field($form, 'action') !== 'balance') {
            $session = [$provider, field($form, 'session_id'), $id];
            query('SELECT 1 FROM sessions WHERE provider = ? AND id = ? AND player_id = ?', $session)->fetch()
                ?: throw new Refusal('session', 'No such game session.');
        }
        return new self($provider, (int) $id);
    }

    public function balance(): string
    {
        return query('SELECT balance FROM players WHERE id = ?', [$this->playerId])->fetchColumn();
    }

    /** Records a call and moves its money, once. Returns the wallet's own id for it. */
    public function apply(string $action, string $id, string $amount, ?string $parentId = null, array $voids = []): string
    {
        if (!preg_match('/^\d{1,18}(\.\d{1,8})?$/D', $amount)) {
            throw new Refusal('amount', 'The amount is not a decimal of zero or more.');
        }
        // The write lock comes first, so that parallel calls see each other's work.
        query('BEGIN IMMEDIATE');
        try {
            $known = query('SELECT id FROM transactions WHERE provider = ? AND external_id = ?', [$this->provider, $id]);
            $ownId = $known->fetchAll(PDO::FETCH_COLUMN)[0] ?? $this->book($action, $id, $amount, $parentId, $voids);
            query('COMMIT');
            return (string) $ownId;
        } catch (Throwable $error) {
            query('ROLLBACK');
            throw $error;
        }
    }

    /** The wallet's own id for the first refund of a bet. */
    public function firstRefund(string $betId): string
    {
        return (string) query(
            "SELECT MIN(id) FROM transactions WHERE provider = ? AND player_id = ? AND action = 'refund' AND parent_id = ?",
            [$this->provider, $this->playerId, $betId],
        )->fetchColumn();
    }

    private function book(string $action, string $id, string $amount, ?string $parentId, array $voids): int
    {
        $voidedParents = array_map(fn (string $void) => $this->find($void)['parent_id'] ?? $void, $voids);
        $affected = array_unique([$parentId ?? $id, ...$voidedParents]);
        $before = $this->worth($affected);
        $ownId = query(
            'INSERT INTO transactions VALUES (NULL, ?, ?, ?, ?, ?, ?) RETURNING id',
            [$this->provider, $id, $this->playerId, $action, $amount, $parentId],
        )->fetchAll(PDO::FETCH_COLUMN)[0];
        foreach ($voids as $void) {
            query('INSERT OR IGNORE INTO voids VALUES (?, ?, ?)', [$this->provider, $void, $this->playerId]);
        }
        $change = bcsub($this->worth($affected), $before, self::SCALE);
        $balance = bcadd($this->balance(), $change, self::SCALE);

        if ($action === 'bet' && bccomp($change, '0', self::SCALE) < 0) {
            if (bccomp($balance, '0', self::SCALE) < 0) {
                throw new Refusal('funds', 'The balance is too low.');
            }
            if (bccomp($amount, self::STAKE_LIMIT, self::SCALE) > 0) {
                throw new Refusal('limit', 'The stake is above the limit.');
            }
        }
        query('UPDATE players SET balance = ? WHERE id = ?', [$balance, $this->playerId]);
        return $ownId;
    }

    private function worth(array $ids): string
    {
        $total = '0';
        foreach (array_filter(array_map($this->find(...), $ids)) as $original) {
            $left = $original['amount'];
            foreach ($this->standing('parent_id', $original['external_id']) as $reversal) {
                // Slotegrator refunds bets only.
                if ($this->provider === 'softbet' || $original['action'] === 'bet') {
                    $left = bcsub($left, $reversal['amount'], self::SCALE);
                }
            }
            if (bccomp($left, '0', self::SCALE) > 0) {
                $sign = ['bet' => '-1', 'win' => '1'][$original['action']] ?? '0';
                $total = bcadd($total, bcmul($sign, $left, self::SCALE), self::SCALE);
            }
        }
        return $total;
    }

    /** This player's transaction of that id, unless it is void. */
    private function find(string $id): ?array
    {
        return $this->standing('external_id', $id)[0] ?? null;
    }

    private function standing(string $column, string $id): array
    {
        return query(
            "SELECT * FROM transactions WHERE provider = ? AND player_id = ? AND $column = ?
             AND (provider, external_id, player_id) NOT IN (SELECT * FROM voids)",
            [$this->provider, $this->playerId, $id],
        )->fetchAll();
    }
}
