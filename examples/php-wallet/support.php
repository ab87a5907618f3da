<?php

declare(strict_types=1);

/** A call that the wallet will not apply. Each provider has its own code for the reason. */
final class Refusal extends Exception
{
    public function __construct(public readonly string $reason, string $message)
    {
        parent::__construct($message);
    }
}

function setting(string $name): string
{
    return getenv($name) ?: [
        'WALLET_DB' => sys_get_temp_dir() . '/php-wallet.sqlite',
        'PROVIDER_URL' => 'http://127.0.0.1:4010',
        'SOFTBET_API_KEY' => 'bc_live_0a1b2c3d_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA',
        'SOFTBET_SECRET' => 'bs_live_example',
        'SLOTEGRATOR_MERCHANT_ID' => 'example-merchant',
        'SLOTEGRATOR_MERCHANT_KEY' => 'example-merchant-key',
    ][$name];
}

function query(string $sql, array $values = []): PDOStatement
{
    static $database = null;
    if ($database === null) {
        $database = new PDO('sqlite:' . setting('WALLET_DB'));
        if ($database->query('PRAGMA user_version')->fetchColumn() === 0) {
            $database->exec(file_get_contents(__DIR__ . '/schema.sql'));
        }
    }
    $statement = $database->prepare($sql);
    $statement->execute($values);
    return $statement;
}

function field(array $form, string $name): string
{
    $value = $form[$name] ?? '';
    return is_string($value) && $value !== '' ? $value : throw new Refusal('request', "$name is missing.");
}

function failure(int $status, string $message): array
{
    http_response_code($status);
    return ['error' => $message];
}

/** Refuses a callback unless it is fresh, and `$sign` gives its signature. */
function authenticate(array $form, string $idHeader, int $toleranceSeconds, callable $sign): void
{
    $header = fn (string $name) => $_SERVER['HTTP_' . strtoupper(strtr($name, '-', '_'))] ?? '';
    foreach ([$idHeader, 'X-Timestamp', 'X-Nonce'] as $name) {
        $form[$name] = $header($name);
    }
    if (!hash_equals($sign($form), $header('X-Sign'))) {
        throw new Refusal('request', 'The signature is wrong.');
    }
    if (abs(time() - (int) $header('X-Timestamp')) > $toleranceSeconds) {
        throw new Refusal('request', 'The timestamp is stale.');
    }
}
