<?php

declare(strict_types=1);

function slotegratorSign(array $form): string
{
    ksort($form, SORT_STRING);
    return hash_hmac('sha1', http_build_query($form), setting('SLOTEGRATOR_MERCHANT_KEY'));
}

function slotegratorCallback(array $form): array
{
    try {
        authenticate($form, 'X-Merchant-Id', 30, slotegratorSign(...));
        $wallet = Wallet::open('slotegrator', $form);
        $action = field($form, 'action');
        $apply = fn (string $amount, ?string $parentId = null, array $voids = []) => [
            'transaction_id' => $wallet->apply($action, field($form, 'transaction_id'), $amount, $parentId, $voids),
        ];
        $listed = array_column((array) ($form['rollback_transactions'] ?? []), 'transaction_id');
        $reply = match ($action) {
            'balance' => [],
            'bet', 'win' => $apply(field($form, 'amount')),
            'refund' => $apply(field($form, 'amount'), field($form, 'bet_transaction_id')),
            'rollback' => [...$apply('0', voids: $listed), 'rollback_transactions' => $listed],
            default => throw new Refusal('request', 'No such action.'),
        };
        if ($action === 'refund') {
            // Every refund of one bet is answered with the id of the first.
            $reply['transaction_id'] = $wallet->firstRefund(field($form, 'bet_transaction_id')) ?: $reply['transaction_id'];
        }
        // Slotegrator wants a JSON number. A float is exact to 15 digits, and is never added to.
        return ['balance' => (float) $wallet->balance(), ...$reply];
    } catch (Refusal $refusal) {
        return [
            'error_code' => $refusal->reason === 'funds' ? 'INSUFFICIENT_FUNDS' : 'INTERNAL_ERROR',
            'error_description' => $refusal->getMessage(),
        ];
    }
}
