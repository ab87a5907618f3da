<?php

declare(strict_types=1);

/** SoftBet encodes as PHP does, except that it leaves `~` alone. */
function softbetSign(array $form): string
{
    ksort($form, SORT_STRING);
    return hash_hmac('sha1', str_replace('%7E', '~', http_build_query($form)), setting('SOFTBET_SECRET'));
}

function softbetCallback(array $form): array
{
    try {
        authenticate($form, 'X-API-Key', 300, softbetSign(...));
        $wallet = Wallet::open('softbet', $form);
        $action = field($form, 'action');
        $apply = fn (?string $parentId) => [
            'transaction_id' => $wallet->apply($action, field($form, 'transaction_id'), field($form, 'amount'), $parentId),
        ];
        $reply = match ($action) {
            'balance' => [],
            'bet', 'win' => $apply(null),
            'refund', 'rollback' => $apply(field($form, 'parent_transaction_id')),
            default => throw new Refusal('request', 'No such action.'),
        };
        return ['status' => 'RC_OK', 'balance' => $wallet->balance(), 'currency' => $form['currency'], ...$reply];
    } catch (Refusal $refusal) {
        $status = match ($refusal->reason) {
            'request' => 'RC_INVALID_REQUEST',
            'player' => 'RC_PLAYER_NOT_FOUND',
            'currency' => 'RC_INVALID_CURRENCY',
            'session' => 'RC_SESSION_NOT_FOUND',
            'amount' => 'RC_INVALID_AMOUNT',
            'funds' => 'RC_INSUFFICIENT_FUNDS',
            'limit' => 'RC_BET_LIMIT_EXCEEDED',
        };
        return ['status' => $status, 'error_description' => $refusal->getMessage()];
    }
}
